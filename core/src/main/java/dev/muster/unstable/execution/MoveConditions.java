package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The deviation and the stalls of each step of a plan: the robot's, or those of a zone that it
 * enters.
 */
public final class MoveConditions {
  /**
   * What holds for one step.
   *
   * @param zoned whether the deviation is a zone's
   */
  public record Conditions(Deviation deviation, boolean zoned, Stalls stalls) {}

  private final Plan plan;
  private final Conditions[][] ofSteps;

  public MoveConditions(Scenario scenario, Plan plan) {
    this.plan = plan;
    ofSteps = new Conditions[scenario.robots().size()][];
    Delays delays = scenario.delays();
    Map<Conditions, Conditions> distinct = new HashMap<>();
    Map<List<Conditions>, Conditions[]> distinctRoutes = new HashMap<>();
    for (int index = 0; index < ofSteps.length; index++) {
      Robot robot = scenario.robots().get(index);
      Stalls own = robot.stalls().orElse(delays.stalls());
      List<Step> steps = plan.routes().get(index).steps();
      ofSteps[index] =
          new Conditions[delays.zones().isEmpty() && !own.canHappen() ? 1 : steps.size()];
      for (int step = 0; step < ofSteps[index].length; step++) {
        Position here = steps.get(step).position();
        Position next = plan.stepAt(index, step + 1L).position();
        Set<String> labels =
            here.equals(next) || delays.zones().isEmpty()
                ? Set.of()
                : robot
                    .world()
                    .labelsAt(next instanceof Position.Between edge ? edge.to() : next.toString());
        List<Delays.SlowZone> entered =
            delays.zones().stream().filter(zone -> labels.contains(zone.label())).toList();
        Optional<Deviation> deviation =
            entered.stream().flatMap(zone -> zone.deviation().stream()).findFirst();
        // A move that takes several steps can stall once, at its start.
        Stalls stalls =
            here.equals(next) || here instanceof Position.Between
                ? Stalls.NONE
                : entered.stream().flatMap(zone -> zone.stalls().stream()).findFirst().orElse(own);
        ofSteps[index][step] =
            distinct.computeIfAbsent(
                new Conditions(deviation.orElse(robot.deviation()), deviation.isPresent(), stalls),
                Function.identity());
      }
      // Robots share their arrays, which keeps a large team's in the cache.
      Conditions[] route = ofSteps[index];
      ofSteps[index] = distinctRoutes.computeIfAbsent(List.of(route), key -> route);
    }
  }

  public Plan plan() {
    return plan;
  }

  /** For the way from the step with this index. */
  public Conditions of(int robot, int step) {
    Conditions[] route = ofSteps[robot];
    return route[route.length == 1 ? 0 : step];
  }
}
