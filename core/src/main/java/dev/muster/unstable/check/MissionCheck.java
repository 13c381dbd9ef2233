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
  private final Scenario scenario;
  private final Plan plan;
  private final LockstepWord word;

  /** For a plan that has passed {@link WorldCheck}. */
  public MissionCheck(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    this.word = new LockstepWord(scenario, plan);
  }

  public static List<String> failures(Scenario scenario, Plan plan) {
    return new MissionCheck(scenario, plan).failures();
  }

  /** A sentence for each way in which the plan fails. */
  public List<String> failures() {
    List<String> failures = new ArrayList<>();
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
    if (scenario.avoidsCollisions() && !(scenario.hasBodies() && leavesTheVertices())) {
      SweptFloor.of(scenario, plan)
          .map(SweptFloor::firstInLockstep)
          .orElseGet(() -> LockstepCollisions.first(plan))
          .ifPresent(failures::add);
    }
    return failures;
  }

  /**
   * Whether an untimed requirement's counts repeat only after several laps. Monitors allow two laps
   * for an F, so they may find it missed although it holds.
   */
  public boolean isSlowerThanLaps(Requirement requirement) {
    return !word.repeatsEachLap(requirement.formula());
  }

  private boolean leavesTheVertices() {
    return scenario.robots().get(0).world() instanceof ContinuousWorld
        || plan.routes().stream()
            .flatMap(route -> route.steps().stream())
            .anyMatch(step -> !step.path().isEmpty());
  }
}
