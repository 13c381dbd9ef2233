package dev.muster.planner.internal.verify;

import dev.muster.internal.logic.Lasso;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.verify.Interleaving.JointCommit;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Scenario;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Tries a fixed series of timed executions within the deviations. In each, a robot has some time to
 * lose or gain, does so as fast as its deviation allows, and then travels at its nominal speed. So
 * an execution can come to repeat, and show that something never happens. Finding nothing proves
 * nothing.
 */
final class Drifts {
  /** Time is counted in billionths, as in the simulator, so that a repetition is exact. */
  private static final double TICKS = 1e9;

  private static final long FOR_EVER = Long.MAX_VALUE / 4;
  private static final int MIXTURES = 100;
  private static final int LAPS = 10;
  private static final int MOST_SINGLED_OUT = 20;

  /** Passes over a robot to spend on one question. */
  private static final long EFFORT = 30_000_000;

  private final Scenario scenario;
  private final Plan plan;
  private final Rule rule;
  private final int robots;
  private final Runnable checkDeadline;
  private long spent;

  /** The plan must be free of deadlock, and the rule be all of its waits. */
  Drifts(Scenario scenario, Plan plan, Rule rule, Runnable checkDeadline) {
    this.scenario = scenario;
    this.plan = plan;
    this.rule = rule;
    this.checkDeadline = checkDeadline;
    robots = scenario.robots().size();
  }

  /** Tries nobody late, then each suspect alone as slow as it can be, and then mixtures. */
  Optional<Interleaving> fault(Judge judge, int[] suspects) {
    return judge
        .simplestFault(new long[robots], this::execute)
        .or(() -> earliestByOneOf(suspects, judge))
        .or(() -> firstByMixture(judge));
  }

  private Optional<Interleaving> earliestByOneOf(int[] suspects, Judge judge) {
    List<Interleaving> faults = new ArrayList<>();
    for (int index = 0;
        index < Math.min(suspects.length, MOST_SINGLED_OUT) && spent < EFFORT;
        index++) {
      long[] debts = new long[robots];
      debts[suspects[index]] = FOR_EVER;
      execute(debts).flatMap(judge::faultIn).ifPresent(faults::add);
    }
    return faults.stream()
        .min(Comparator.comparingDouble(fault -> fault.timeOf(fault.commits().size())));
  }

  private Optional<Interleaving> firstByMixture(Judge judge) {
    Random random = new Random(1);
    Optional<Interleaving> fault = Optional.empty();
    for (int trial = 0; trial < MIXTURES && fault.isEmpty() && spent < EFFORT; trial++) {
      long[] debts = new long[robots];
      for (int robot = 0; robot < robots; robot++) {
        long endless = random.nextBoolean() ? FOR_EVER : -FOR_EVER;
        debts[robot] = trial % 2 == 0 ? wholeSteps(robot, random) : endless;
      }
      fault = judge.simplestFault(debts, this::execute);
    }
    return fault;
  }

  private long wholeSteps(int robot, Random random) {
    Deviation deviation = scenario.robots().get(robot).deviation();
    long debt = nominal(robot, plan.prefix()) * random.nextInt(plan.period() + 1);
    return deviation.high() > 1 ? debt : deviation.low() < 1 ? -debt : 0;
  }

  private long nominal(int robot, int counter) {
    return Math.max(1, Math.round(plan.stepAt(robot, counter).duration() * TICKS));
  }

  private Optional<Interleaving> execute(long[] debts) {
    checkDeadline.run();
    return spent > 2 * EFFORT ? Optional.empty() : Optional.of(new Run(debts).play());
  }

  private final class Run {
    private final long[] debts;
    private final int[] counters = new int[robots];
    private final long[] arrivals = new long[robots];
    private final List<JointCommit> commits = new ArrayList<>();
    private final Map<LongList, Integer> seen = new HashMap<>();
    private long now;

    Run(long[] debts) {
      this.debts = debts.clone();
      IntStream.range(0, robots).forEach(this::depart);
    }

    Interleaving play() {
      long end = plan.prefix() + (long) LAPS * plan.period();
      int loopStart = Interleaving.FINITE;
      while (loopStart == Interleaving.FINITE && spent <= 2 * EFFORT && advance()) {
        IntList movers = commits.get(commits.size() - 1).robots();
        if (movers.getInt(0) == 0 && (counters[0] - plan.prefix()) % plan.period() == 0) {
          if (Arrays.stream(counters).min().orElseThrow() >= end) {
            break;
          }
          loopStart = earlierVisit();
        }
      }
      return new Interleaving(robots, commits, loopStart, 0);
    }

    /** Goes on to the next joint commit; false if time would overflow first. */
    private boolean advance() {
      IntList movers = new IntArrayList();
      boolean[] moving = new boolean[robots];
      while (movers.isEmpty()) {
        spent += robots;
        now = Arrays.stream(arrivals).filter(arrival -> arrival > now).min().orElse(FOR_EVER);
        if (now >= FOR_EVER) {
          return false;
        }
        IntStream.range(0, robots).forEach(robot -> moving[robot] = arrivals[robot] <= now);
        rule.restrict(counters, moving);
        IntStream.range(0, robots).filter(robot -> moving[robot]).forEach(movers::add);
      }
      for (int robot : movers.toIntArray()) {
        counters[robot]++;
        depart(robot);
      }
      return commits.add(new JointCommit((double) now / TICKS, movers));
    }

    private void depart(int robot) {
      Deviation deviation = scenario.robots().get(robot).deviation();
      long nominal = Math.min(FOR_EVER, nominal(robot, counters[robot]));
      long shortest = Math.max(1, Math.round((double) nominal * deviation.low()));
      long longest = Math.min(FOR_EVER, Math.round((double) nominal * deviation.high()));
      long travel = Math.max(shortest, Math.min(longest, nominal + debts[robot]));
      debts[robot] -= travel - nominal;
      arrivals[robot] = now + travel;
    }

    /** The number of commits after which the team was last in just this situation, if it was. */
    private int earlierVisit() {
      LongList situation = new LongArrayList();
      for (int robot = 0; robot < robots; robot++) {
        situation.add(
            new Lasso(plan.prefix(), plan.routes().get(robot).steps().size())
                .positionOf(counters[robot]));
        situation.add(counters[robot] - counters[0]);
        situation.add(Math.max(0, arrivals[robot] - now));
        situation.add(debts[robot]);
      }
      return Objects.requireNonNullElse(
          seen.putIfAbsent(situation, commits.size()), Interleaving.FINITE);
    }
  }
}
