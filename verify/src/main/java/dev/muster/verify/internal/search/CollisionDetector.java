package dev.muster.verify.internal.search;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.CollisionWatch;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Lasso;
import dev.muster.verify.internal.synthesis.Footprints;
import dev.muster.verify.internal.synthesis.Overlap;
import dev.muster.verify.result.Finding.Fails;
import dev.muster.verify.result.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds collisions: in one execution, or the one that needs the smallest spread. */
final class CollisionDetector implements FaultDetector {

  private final Plan plan;
  private final int robots;
  private final Optional<SweptFloor> floor;
  private final CollisionWatch.Source watches;

  CollisionDetector(Scenario scenario, Plan plan) {
    this.plan = plan;
    robots = plan.routes().size();
    floor = SweptFloor.of(scenario, plan);
    watches = CollisionWatch.Source.of(scenario, plan);
  }

  boolean isOnGraph() {
    return floor.isEmpty();
  }

  /** By the first near miss of lockstep among those with the smallest gap. */
  Tolerance tolerance(Runnable checkDeadline) {
    TeamTimeline timeline = TeamTimeline.of(plan);
    return nearest(timeline, checkDeadline)
        .<Tolerance>map(miss -> new Tolerance.Exactly(miss.gap() - 1, enact(miss)))
        .orElse(new Tolerance.Unlimited());
  }

  private Optional<Overlap> nearest(TeamTimeline timeline, Runnable checkDeadline) {
    if (floor.isPresent()) {
      return Overlap.nearest(Overlap.Shapes.of(floor.get()), robots, timeline, checkDeadline);
    }
    Footprints footprints = new Footprints(plan);
    return Stream.of(
            Overlap.Shapes.of(footprints, footprints::vertex),
            Overlap.Shapes.of(footprints, footprints::way))
        .flatMap(shapes -> Overlap.nearest(shapes, robots, timeline, checkDeadline).stream())
        .min(
            Comparator.comparingInt(Overlap::gap)
                .thenComparingInt(Overlap::counter)
                .thenComparingInt(Overlap::robot));
  }

  @Override
  public Optional<Interleaving> faultIn(Interleaving execution) {
    CollisionWatch watch = watches.newWatch();
    OptionalInt letter =
        execution.play(
            (number, counters, committing) ->
                collision(watch, counters, robot -> committing[robot]).isEmpty());
    return letter.stream().mapToObj(execution::endingAt).findFirst();
  }

  private Optional<CollisionWatch.Collision> collision(
      CollisionWatch watch, int[] counters, IntPredicate commits) {
    int[] movers = IntStream.range(0, robots).filter(commits).toArray();
    for (int robot : movers) {
      watch.move(
          robot,
          new Lasso(plan.prefix(), plan.routes().get(robot).steps().size())
              .positionOf(counters[robot]));
    }
    return Arrays.stream(movers).mapToObj(watch::check).filter(Objects::nonNull).findFirst();
  }

  @Override
  public Fails report(Interleaving faulty) {
    int last = faulty.commits().size() - 1;
    int[] counters = faulty.countersAt(last + 1);
    CollisionWatch.Collision clash =
        collision(watches.newWatch(), counters, robot -> true).orElseThrow();
    int[] pair = IntStream.of(clash.robot(), clash.other()).sorted().toArray();
    int mover =
        Arrays.stream(pair)
            .filter(robot -> last < 0 || faulty.commits().get(last).robots().contains(robot))
            .boxed()
            .max(Comparator.comparingInt(robot -> counters[robot]))
            .orElseThrow();
    CounterexampleText text = new CounterexampleText(plan);
    String story =
        "%s: %s and %s %s."
            .formatted(
                text.moment(faulty, pair, mover),
                text.name(pair[0]),
                text.name(pair[1]),
                clash.what());
    return new Fails(story, faulty.log(), true);
  }

  private Fails enact(Overlap miss) {
    long[] lags = new long[robots];
    lags[miss.other()] = miss.gap();
    Interleaving execution =
        new Interleaving(
            robots, LagFalsifier.commits(lags, miss.counter()), Interleaving.FINITE, 0);
    return report(faultIn(execution).orElseThrow());
  }
}
