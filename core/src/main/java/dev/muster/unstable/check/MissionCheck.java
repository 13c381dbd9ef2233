package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Words;
import dev.muster.unstable.timed.TimetableEvaluator;
import dev.muster.world.ContinuousWorld;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a plan, executed in lockstep, against its mission. It evaluates the formulas as written,
 * and so shares no code with the planners' encodings or with the automata.
 */
public final class MissionCheck {
  private MissionCheck() {}

  /** A sentence for each way in which a plan that has passed {@link WorldCheck} fails. */
  public static List<String> failures(Scenario scenario, Plan plan) {
    List<String> failures = new ArrayList<>();
    LockstepWord word = new LockstepWord(scenario, plan);
    for (Requirement requirement : scenario.mission()) {
      boolean holds =
          requirement.formula().isTimed()
              ? TimetableEvaluator.holds(scenario, plan, requirement)
              : word.satisfies(requirement.formula());
      if (!holds) {
        failures.add("The requirement " + Words.quote(requirement.name()) + " does not hold.");
      }
    }
    // Bodies that follow paths may share a vertex, and are kept apart by holds instead.
    if (scenario.avoidsCollisions()
        && !(scenario.hasBodies() && leavesTheVertices(scenario, plan))) {
      SweptFloor.of(scenario, plan)
          .map(SweptFloor::firstInLockstep)
          .orElseGet(() -> LockstepCollisions.first(plan))
          .ifPresent(failures::add);
    }
    return failures;
  }

  /**
   * The requirements whose counts repeat only after several laps. Monitors allow two laps for an F,
   * so they may find such a requirement missed although it holds.
   */
  public static List<Requirement> slowerThanLaps(Scenario scenario, Plan plan) {
    if (plan.routes().stream()
        .allMatch(route -> route.steps().size() == plan.prefix() + plan.period())) {
      return List.of();
    }
    LockstepWord word = new LockstepWord(scenario, plan);
    return scenario.mission().stream()
        .filter(part -> !part.formula().isTimed() && !word.repeatsEachLap(part.formula()))
        .toList();
  }

  private static boolean leavesTheVertices(Scenario scenario, Plan plan) {
    return scenario.robots().get(0).world() instanceof ContinuousWorld
        || plan.routes().stream()
            .flatMap(route -> route.steps().stream())
            .anyMatch(step -> !step.path().isEmpty());
  }
}
