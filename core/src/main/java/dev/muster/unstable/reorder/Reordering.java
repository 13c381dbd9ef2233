package dev.muster.unstable.reorder;

import static java.util.Objects.requireNonNull;

import dev.muster.error.LimitException;
import dev.muster.execution.ExecutionPolicy;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.motion.Holds;
import dev.muster.unstable.motion.LiveHolds;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.unstable.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The execution {@code reorder}, prepared for the runs of one plan. The order at shared places
 * comes from the routes and may change. The waits that it is given never do. Shared between
 * threads.
 */
public final class Reordering implements Function<ExecutionPolicy.Counters, ExecutionPolicy.Gate> {
  private final Waits kept;
  private final PlaceVisits atCommits;
  private final Optional<PlaceVisits> onWays;
  private final boolean hasNetwork;

  /**
   * @param plan free of collisions in lockstep, and with only the waits to keep, of which none is
   *     for a later step
   */
  public Reordering(Scenario scenario, Plan plan) {
    int robots = plan.routes().size();
    kept = Waits.of(plan);
    hasNetwork = scenario.network().isPresent();
    boolean hasBodies = PassingOrder.isNeeded(scenario);
    atCommits = hasBodies ? PlaceVisits.none(robots) : PlaceVisits.ofPoints(scenario, plan);
    onWays =
        hasBodies
            ? Optional.of(PlaceVisits.ofBodies(PassingOrder.required(scenario, plan), robots))
            : Optional.empty();
  }

  /** The strategies that a scenario compares under this execution, as a phrase. */
  public static Optional<String> strategiesOf(Scenario scenario) {
    List<String> names =
        scenario.strategies().stream()
            .filter(strategy -> strategy.execution() == Execution.REORDER)
            .map(Strategy::name)
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Words.all(names));
  }

  /** Why no swap can be proved safe for a plan, as a clause; empty if that is not so. */
  public static Optional<String> hindrance(Scenario scenario, Plan plan, boolean failsInLockstep) {
    if (!scenario.avoidsCollisions()) {
      return Optional.of("collisions are ignored, so there is no passing order");
    }
    if (scenario.observation() == Observation.TICK) {
      return Optional.of("the mission is judged by the clock");
    }
    if (failsInLockstep) {
      return Optional.of("the plan fails even in lockstep");
    }
    if (Waits.lookAhead(plan)) {
      return Optional.of("the plan has waits for later steps");
    }
    if (!scenario.hasBodies() && Holds.writtenIn(plan).isPresent()) {
      return Optional.of("the plan has holds, but the robots have no radii");
    }
    try {
      TeamTimeline unused = TeamTimeline.of(plan);
      return Optional.empty();
    } catch (LimitException limit) {
      return Optional.of("the routes take too long to repeat together");
    }
  }

  /**
   * Adds to the mission's waits those of a plan with the same routes, except where a robot only
   * waits for another to leave the vertex that it enters.
   */
  public static Plan withOwnWaits(Plan mission, Plan own) {
    Map<String, Integer> robots = new HashMap<>();
    own.routes().forEach(route -> robots.put(route.robot(), robots.size()));
    TeamTimeline timeline = TeamTimeline.of(own);
    return timeline.writeOut(
        mission,
        (robot, index) -> {
          Step step = mission.stepAt(robot, index);
          Stream<Wait> others =
              own.stepAt(robot, index).waits().stream()
                  .filter(
                      wait -> {
                        long left = index - 1L + wait.offset();
                        if (left < timeline.prefix() && index >= timeline.prefix()) {
                          // In the long run, the awaited step lies in the cycle.
                          left =
                              timeline.prefix()
                                  + (long)
                                      Math.floorMod(left - timeline.prefix(), timeline.cycle());
                        }
                        return left < 0
                            || !own.stepAt(requireNonNull(robots.get(wait.robot())), left)
                                .position()
                                .equals(step.position());
                      });
          return step.withWaits(Stream.concat(step.waits().stream(), others).distinct().toList());
        });
  }

  /** The gate of one run, once everyone has committed step 0. */
  @Override
  public ExecutionPolicy.Gate apply(ExecutionPolicy.Counters counters) {
    return new ReorderGate(counters, atCommits, kept);
  }

  /** Makes the holds of each run, if the robots have bodies. */
  public Optional<Supplier<LiveHolds>> holds() {
    return onWays.map(visits -> () -> new ReorderHolds(visits, kept, hasNetwork));
  }
}
