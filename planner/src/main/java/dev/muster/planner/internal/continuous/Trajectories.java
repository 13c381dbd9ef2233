package dev.muster.planner.internal.continuous;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.ContinuousWorld;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states and inputs of all robots on a lasso, as a solver found them. */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record Trajectories(ContinuousTeam team, ReferencePaths states, double[][][] inputs) {
  /** Far finer than the plan check, yet it turns 2.9999999999 into 3. */
  private static final double DECIMALS = 1e9;

  Plan toPlan() {
    Lasso lasso = states.lasso();
    double effort =
        Stream.of(inputs).flatMap(Stream::of).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
    List<Route> routes = IntStream.range(0, team.size()).mapToObj(this::route).toList();
    return new Plan(lasso.prefix(), lasso.cycleLength(), routes, Map.of(Plan.TAU, team.tau()))
        .withFact("effort", Math.rint(effort * 1000) / 1000);
  }

  private Route route(int index) {
    Robot robot = team.scenario().robots().get(index);
    List<Step> steps = new ArrayList<>();
    for (int step = 0; step < states.lasso().length(); step++) {
      String place = step == 0 ? robot.start() : text(states.state(index, step));
      steps.add(Step.at(place, 1).withControl(text(inputs[index][step])));
    }
    return new Route(robot.name(), steps);
  }

  private static String text(double[] values) {
    return ContinuousWorld.nameOf(
        Arrays.stream(values).map(value -> Math.rint(value * DECIMALS) / DECIMALS).toArray());
  }
}
