package dev.muster.sim;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.DelaySampler;
import dev.muster.unstable.execution.MoveConditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The execution rule, word for word: every wait is spelt out, and every instant starts afresh. */
final class LiteralExecution {
  record Letter(double time, List<Integer> robots, long anchorTime, long spread) {}

  final List<Letter> letters = new ArrayList<>();
  boolean deadlocked;
  boolean collided;
  double waited;

  private final Plan plan;
  private final Execution execution;
  private final int tau;
  private final long[] counters;
  private final Set<Integer> present = new TreeSet<>();

  /** Stops at the end of the run, or once the spread shows that some robot is stuck. */
  LiteralExecution(Scenario scenario, PlannedStrategy strategy, int run) {
    plan = strategy.plan();
    execution = strategy.strategy().execution();
    tau = strategy.tau();
    counters = new long[scenario.robots().size()];
    Arrays.fill(counters, -1);
    IntStream.range(0, counters.length).forEach(present::add);
    DelaySampler sampler = new DelaySampler(scenario);
    sampler.begin(run);
    double[] arrivals = new double[counters.length];
    double[] planned = new double[counters.length];
    long end = plan.prefix() + (long) scenario.simulation().laps() * plan.period();
    for (double now = 0; ; ) {
      double instant = now;
      for (Failures.Scripted failure : scenario.failures().scripted()) {
        if (failure.time() == now) {
          present.remove(indexOf(failure.robot()));
        }
      }
      List<Integer> joint =
          new ArrayList<>(
              present.stream()
                  .filter(r -> Math.max(arrivals[r], planned[r]) <= instant + 1e-9)
                  .toList());
      while (now > 0 && !isParked() && joint.removeIf(robot -> !waitsHold(robot, joint))) {
        // Removing one robot may strand others.
      }
      boolean parkedBefore = isParked();
      boolean wasParked =
          present.stream().allMatch(r -> counters[r] + (joint.contains(r) ? 1 : 0) > lastMove());
      for (int robot : joint) {
        Step step = plan.stepAt(robot, ++counters[robot]);
        waited += wasParked && execution == Execution.TIMETABLE ? 0 : now - arrivals[robot];
        arrivals[robot] =
            now
                + step.duration()
                    * sampler.factor(new MoveConditions(scenario, plan), robot, 0, counters[robot]);
        planned[robot] += execution == Execution.TIMETABLE ? step.duration() + step.slack() : 0;
      }
      LongSummaryStatistics range =
          present.stream().mapToLong(r -> counters[r]).summaryStatistics();
      if (!joint.isEmpty()) {
        letters.add(new Letter(now, joint, range.getMin(), range.getMax() - range.getMin()));
        collided |= collides();
        if (range.getMin() >= end) {
          return;
        }
      }
      if (isParked() && !parkedBefore) {
        continue;
      }
      OptionalDouble nextArrival =
          present.stream()
              .mapToDouble(r -> Math.max(arrivals[r], planned[r]))
              .filter(t -> t > instant + 1e-9)
              .min();
      deadlocked = nextArrival.isEmpty() || range.getMax() - range.getMin() > 40 * end;
      if (deadlocked) {
        return;
      }
      now =
          scenario.failures().scripted().stream()
              .mapToDouble(Failures.Scripted::time)
              .filter(time -> time > instant)
              .reduce(nextArrival.getAsDouble(), Math::min);
    }
  }

  private boolean isParked() {
    boolean mayDeadlock =
        (execution == Execution.WAITS || execution == Execution.REORDER)
            && plan.routes().stream()
                .flatMap(route -> route.steps().stream())
                .flatMap(step -> step.waits().stream())
                .anyMatch(wait -> wait.offset() > 0);
    return !mayDeadlock && present.stream().allMatch(robot -> counters[robot] >= lastMove());
  }

  /** The last step that any robot reaches by a move. */
  private long lastMove() {
    long last = 0;
    for (int robot = 0; robot < counters.length; robot++) {
      for (int step = 1; step <= plan.routes().get(robot).steps().size(); step++) {
        if (!plan.stepAt(robot, step).position().equals(plan.stepAt(robot, step - 1).position())) {
          last = Math.max(last, step > plan.prefix() ? Long.MAX_VALUE : step);
        }
      }
    }
    return last;
  }

  private boolean waitsHold(int robot, List<Integer> joint) {
    long step = counters[robot] + 1;
    boolean startsLap = step >= plan.prefix() && (step - plan.prefix()) % plan.period() == 0;
    List<Wait> waits =
        switch (execution) {
          case FREE, TIMETABLE, PLUGIN -> List.of();
          case LOCKSTEP -> everyone(0);
          case BOUNDED -> everyone(-tau);
          case PERIODIC -> startsLap ? everyone(0) : List.of();
          case WAITS, REORDER -> plan.stepAt(robot, step).waits();
        };
    return waits.stream().allMatch(wait -> holds(robot, step, wait, joint, new HashSet<>()));
  }

  /** A written wait on a lost robot's step stands for that robot's waits up to there. */
  private boolean holds(int heir, long step, Wait wait, List<Integer> joint, Set<List<Long>> seen) {
    int other = indexOf(wait.robot());
    long awaited = step + wait.offset();
    if (present.contains(other)) {
      return (other == heir && !seen.isEmpty())
          || counters[other] + (joint.contains(other) ? 1 : 0) >= awaited;
    }
    boolean isWritten = execution == Execution.WAITS || execution == Execution.REORDER;
    return !isWritten
        || !plan.facts().containsKey("inheritWaits")
        || awaited > counters[heir] + 1 + counters.length
        || LongStream.rangeClosed(Math.max(1, counters[other] + 1), awaited)
            .filter(its -> seen.add(List.of((long) other, its)))
            .allMatch(
                its ->
                    plan.stepAt(other, its).waits().stream()
                        .allMatch(next -> holds(heir, its, next, joint, seen)));
  }

  private boolean collides() {
    for (int a : present) {
      for (int b : present) {
        if (a < b
            && (at(a, 0).equals(at(b, 0))
                || (at(a, 0).equals(at(b, 1)) && at(a, 1).equals(at(b, 0))))) {
          return true;
        }
      }
    }
    return false;
  }

  private Position at(int robot, int ahead) {
    return plan.stepAt(robot, counters[robot] + ahead).position();
  }

  private List<Wait> everyone(int offset) {
    return plan.routes().stream().map(route -> new Wait(route.robot(), offset)).toList();
  }

  private static int indexOf(String robot) {
    return Integer.parseInt(robot.substring(1));
  }
}
