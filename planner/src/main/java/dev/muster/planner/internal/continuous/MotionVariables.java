package dev.muster.planner.internal.continuous;

import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planner.internal.solver.Variable;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Extent;
import dev.muster.world.HalfSpace;
import dev.muster.world.LinearDynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each robot's states and inputs in a model, tied together by the dynamics (31) and the loop (32).
 * States go on for τ + 1 steps after the last, as repeats, so that no constraint needs to know the
 * seam.
 */
final class MotionVariables {
  /** Bounds on a state variable at a step, beyond those of the world. */
  interface Corridor {
    Corridor WIDE_OPEN = (robot, step, variable, reachable) -> reachable;

    Extent narrow(int robot, int step, int variable, Extent reachable);
  }

  private final Model model;
  private final ContinuousTeam team;
  private final int horizon;
  private final boolean startsAreGiven;
  private final Variable[][][] states;
  private final Variable[][][] inputs;

  /** Unless their starts are given, the robots may begin in any state. */
  MotionVariables(
      Model model,
      ContinuousTeam team,
      LoopChoice loop,
      Corridor corridor,
      boolean startsAreGiven) {
    this.startsAreGiven = startsAreGiven;
    this.model = model;
    this.team = team;
    this.horizon = loop.horizon();
    this.states = new Variable[team.size()][horizon + team.tau() + 1][];
    this.inputs = new Variable[team.size()][horizon][];
    for (int robot = 0; robot < team.size(); robot++) {
      addStates(robot, corridor);
      closeLoop(robot, loop.startsAt());
      addInputs(robot);
    }
  }

  int horizon() {
    return horizon;
  }

  /** Whether the states at this step are the robots' starts. */
  boolean isGiven(int step) {
    return step == 0 && startsAreGiven;
  }

  Variable state(int robot, int step, int variable) {
    return states[robot][step][variable];
  }

  Variable input(int robot, int step, int variable) {
    return inputs[robot][step][variable];
  }

  Trajectories read(Solution solution, Lasso lasso) {
    return new Trajectories(
        team, new ReferencePaths(lasso, values(states, solution)), values(inputs, solution));
  }

  private double[][][] values(Variable[][][] variables, Solution solution) {
    double[][][] values = new double[team.size()][horizon][];
    for (int robot = 0; robot < values.length; robot++) {
      Variable[][] own = variables[robot];
      Arrays.setAll(
          values[robot], step -> Stream.of(own[step]).mapToDouble(solution::value).toArray());
    }
    return values;
  }

  private void addStates(int robot, Corridor corridor) {
    LinearDynamics dynamics = team.world(robot).dynamics();
    List<Extent> bounds =
        startsAreGiven
            ? Arrays.stream(team.start(robot)).mapToObj(at -> new Extent(at, at)).toList()
            : dynamics.stateBounds();
    states[robot][0] = reals(bounds);
    for (int step = 1; step < horizon; step++) {
      bounds = new ArrayList<>(Reach.next(dynamics, bounds));
      for (int i = 0; i < bounds.size(); i++) {
        // Where nothing is left, the rows of the dynamics make the model infeasible.
        Extent reachable = Reach.clamp(bounds.get(i), dynamics.stateBounds().get(i));
        bounds.set(i, corridor.narrow(robot, step, i, reachable));
      }
      states[robot][step] = reals(bounds);
    }
  }

  private void closeLoop(int robot, int[] loopStarts) {
    int[] candidates =
        IntStream.range(0, horizon).filter(step -> loopStarts[step] != Model.FALSE).toArray();
    Variable[][] own = states[robot];
    for (int step = horizon; step < own.length; step++) {
      if (candidates.length == 1) {
        own[step] = own[new Lasso(candidates[0], horizon).positionOf(step)];
        continue;
      }
      own[step] = reals(team.world(robot).dynamics().stateBounds());
      for (int start : candidates) {
        Variable[] repeated = own[new Lasso(start, horizon).positionOf(step)];
        for (int i = 0; i < repeated.length; i++) {
          model.betweenIf(loopStarts[start], 0, Linear.of(own[step][i]).plus(-1, repeated[i]), 0);
        }
      }
    }
  }

  private void addInputs(int robot) {
    LinearDynamics dynamics = team.world(robot).dynamics();
    for (int step = 0; step < horizon; step++) {
      inputs[robot][step] = reals(dynamics.inputBounds());
      for (int row = 0; row < dynamics.states(); row++) {
        model.exactly(
            dynamics.c().get(row),
            Linear.of(states[robot][step + 1][row])
                .plus(-1, dot(dynamics.a().get(row), states[robot][step]))
                .plus(-1, dot(dynamics.b().get(row), inputs[robot][step])));
      }
    }
  }

  /** How far a state lies outside a half-space. */
  Linear excess(HalfSpace side, int robot, int step) {
    return dot(side.normal(), states[robot][step]).plus(-side.offset());
  }

  private static Linear dot(List<Double> weights, Variable[] variables) {
    Linear sum = new Linear();
    for (int i = 0; i < weights.size(); i++) {
      sum.plus(weights.get(i), variables[i]);
    }
    return sum;
  }

  private Variable[] reals(List<Extent> bounds) {
    return bounds.stream()
        .map(bound -> model.real(bound.low(), bound.high()))
        .toArray(Variable[]::new);
  }
}
