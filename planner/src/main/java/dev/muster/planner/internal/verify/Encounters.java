package dev.muster.planner.internal.verify;

import dev.muster.internal.check.HeldFloor;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.TeamTimeline;
import dev.muster.planner.internal.verify.Finding.Fails;
import dev.muster.scenario.Scenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds collisions: in one execution, or the one that needs the smallest spread. */
abstract class Encounters implements Judge {
  /** Two robots, and what they do, such as "both hold 3,2". */
  record Clash(int one, int other, String what) {}

  /** Follows one execution letter by letter. */
  interface Watch {
    Optional<Clash> after(int[] counters, boolean[] committing);
  }

  /** Two robots that collide if one reaches this counter while the other is so many steps late. */
  record NearMiss(int counter, int lateRobot, int gap) {}

  final Plan plan;
  final int robots;

  Encounters(Plan plan) {
    this.plan = plan;
    this.robots = plan.routes().size();
  }

  static Encounters of(Scenario scenario, Plan plan) {
    return HeldFloor.of(scenario, plan)
        .<Encounters>map(floor -> new FloorEncounters(plan, floor))
        .orElseGet(() -> new GraphEncounters(plan));
  }

  abstract Watch newWatch();

  /** The first near miss of lockstep among those with the smallest gap. */
  abstract Optional<NearMiss> nearestMiss(TeamTimeline timeline, Runnable checkDeadline);

  final Tolerance tolerance(Runnable checkDeadline) {
    return nearestMiss(TeamTimeline.of(plan), checkDeadline)
        .<Tolerance>map(miss -> new Tolerance.Exactly(miss.gap() - 1, enact(miss)))
        .orElse(new Tolerance.Unlimited());
  }

  @Override
  public final Optional<Interleaving> faultIn(Interleaving execution) {
    Watch watch = newWatch();
    OptionalInt letter =
        execution.play(
            (number, counters, committing) -> watch.after(counters, committing).isEmpty());
    return letter.stream().mapToObj(execution::endingAt).findFirst();
  }

  @Override
  public final Fails report(Interleaving faulty) {
    int last = faulty.commits().size() - 1;
    int[] counters = faulty.countersAt(last + 1);
    boolean[] everyone = new boolean[robots];
    Arrays.fill(everyone, true);
    Clash clash = newWatch().after(counters, everyone).orElseThrow();
    int[] pair = IntStream.of(clash.one(), clash.other()).sorted().toArray();
    int mover =
        Arrays.stream(pair)
            .filter(robot -> last < 0 || faulty.commits().get(last).robots().contains(robot))
            .boxed()
            .max(Comparator.comparingInt(robot -> counters[robot]))
            .orElseThrow();
    Narrator narrator = new Narrator(plan);
    String story =
        "%s: %s and %s %s."
            .formatted(
                narrator.moment(faulty, pair, mover),
                narrator.name(pair[0]),
                narrator.name(pair[1]),
                clash.what());
    return new Fails(story, faulty.log(), true);
  }

  private Fails enact(NearMiss miss) {
    long[] lags = new long[robots];
    lags[miss.lateRobot()] = miss.gap();
    Interleaving execution =
        new Interleaving(robots, Lags.commits(lags, miss.counter()), Interleaving.FINITE, 0);
    return report(faultIn(execution).orElseThrow());
  }
}
