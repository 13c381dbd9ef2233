package dev.muster.sim.internal.log;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.Messaging;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.unstable.motion.UndrivableException;
import dev.muster.unstable.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The moves of a log with their waiting taken out: all of them, or an even sample of a long log.
 */
public final class LoggedMoves {
  private static final int MOST_KEPT = 100_000;

  /**
   * One step on which a robot changed its place.
   *
   * @param travel may hide a stall
   * @param stood the time for which the log shows it standing, with nobody to wait for
   * @param beginsMove false for the later steps along one edge, which have no chance of their own
   *     to stall
   * @param mayHaveWaited whether a hold at its start makes waiting look like a stall
   */
  record Move(
      double nominal, double travel, double stood, boolean beginsMove, boolean mayHaveWaited) {
    double factor() {
      return travel / nominal;
    }
  }

  private record Commit(double time, int robot) {}

  private final Plan plan;
  private final List<Plan> withHolds = new ArrayList<>();
  private final Map<String, Integer> robots = new HashMap<>();
  private final double longestNews;

  /** The commits of which others may not have heard yet, and the counters without them. */
  private final Deque<Commit> unheard = new ArrayDeque<>();

  private final long[] heardCounters;
  private final long[] counters;

  /**
   * By robot: the least share at which a hold may stop it on its present way; infinite if none may.
   */
  private final double[] firstHold;

  private final List<Move> kept = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long count;
  private long withoutArrival;
  private boolean showsStanding;
  private boolean meetsHolds;

  public LoggedMoves(Scenario scenario, Plan plan) {
    this.plan = plan;
    withHolds.add(plan);
    try {
      if (PassingOrder.isNeeded(scenario)) {
        withHolds.add(new PassingOrder(new Bodies(scenario, plan)).withHolds(Integer.MAX_VALUE));
      }
    } catch (UndrivableException noOrder) {
      // No strategy can have added holds to such a plan.
    }
    scenario.robots().forEach(robot -> robots.put(robot.name(), robots.size()));
    longestNews = Messaging.longestNews(scenario);
    heardCounters = new long[robots.size()];
    counters = new long[robots.size()];

    firstHold = new double[counters.length];
    Arrays.setAll(firstHold, this::firstOpenHold);
  }

  void add(int robot, WayTimes.Way way, double time) {
    Step from = plan.stepAt(robot, way.counter());
    if (way.travel() > 0
        && !from.position().equals(plan.stepAt(robot, way.counter() + 1).position())) {
      double hold = firstHold[robot];
      withoutArrival += way.hasArrival() ? 0 : 1;
      showsStanding |= way.stoodAtStart() + way.stoodLater() > 0;
      meetsHolds |= hold <= 1;
      keep(
          new Move(
              from.duration(),
              way.travel(),
              way.stoodAtStart() + (hold <= 1 ? 0 : way.stoodLater()),
              from.vertex().isPresent(),
              hold == 0));
    }
    counters[robot]++;
    unheard.addLast(new Commit(time, robot));
    while (!unheard.isEmpty() && unheard.getFirst().time() + longestNews <= time) {
      heardCounters[unheard.removeFirst().robot()]++;
    }
    firstHold[robot] = firstOpenHold(robot);
  }

  /** Decided as the robot sets out, so that it does not depend on whether it then stalls. */
  private double firstOpenHold(int robot) {
    double first = Double.POSITIVE_INFINITY;
    for (Plan held : withHolds) {
      for (Hold hold : held.stepAt(robot, counters[robot]).holds()) {
        long awaited = counters[robot] + hold.offset();
        if (awaited >= 0 && heardCounters[robots.getOrDefault(hold.robot(), robot)] <= awaited) {
          first = Math.min(first, hold.at());
        }
      }
    }
    return first;
  }

  /** Reservoir sampling. */
  private void keep(Move move) {
    long place = count++ < MOST_KEPT ? -1 : random.nextLong(count);
    if (place < 0) {
      kept.add(move);
    } else if (place < MOST_KEPT) {
      kept.set((int) place, move);
    }
  }

  List<Move> kept() {
    return kept;
  }

  long count() {
    return count;
  }

  /** Why the times may be too long, in sentences. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (withoutArrival > 0) {
      doubts.add(
          "The log gives no arrival for "
              + Words.count(withoutArrival, "move")
              + ". If robots waited for each other, that counts as travel or stalls, and a forecast will be too slow.");
    }
    if (meetsHolds && !showsStanding) {
      doubts.add(
          "The log shows no robot standing on its way. If any stood at a hold, that counts as travel or stalls.");
    }
    if (meetsHolds && showsStanding && longestNews == 0) {
      doubts.add(
          "The scenario takes news to be instant. If it was not, waiting for it at holds counts as stalls: add the network, and fit again.");
    }
    return doubts;
  }

  boolean showsStanding() {
    return showsStanding;
  }
}
