package dev.muster.sim.unstable.model;

import dev.muster.plan.Plan;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Strategy;
import dev.muster.sim.internal.runs.RunMonitor;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.TeamState;
import dev.muster.sim.run.Trace;
import dev.muster.sim.run.Verdict;
import dev.muster.sim.unstable.trace.Reading;
import dev.muster.sim.unstable.trace.TraceRecorder;
import dev.muster.unstable.execution.BuiltInPolicy;
import dev.muster.unstable.execution.CommitLog;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.DelaySampler;
import dev.muster.unstable.execution.LocalCounters;
import dev.muster.unstable.execution.TeamExecution;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A team executing a plan on MASON's schedule. One model plays many runs in turn. */
public final class TeamModel extends TeamState {
  private final PreparedStrategy experiment;
  private final @Nullable RunListener listener;
  private final @Nullable CommitLog script;
  private final boolean keepsTimetable;
  private final RunMonitor runMonitor;
  private final LocalCounters counters;
  private final TeamExecution execution;
  private final DelaySampler sampler;
  private final boolean waitsEndOnceParked;
  private final FailureSchedule failures;
  private final RobotAgent[] robots;

  private int run = 1;

  private long nextStuckCheck;
  private double nextTick;
  private boolean over;
  private boolean obeysWaits;

  public TeamModel(PreparedStrategy experiment, @Nullable RunListener listener) {
    super(experiment.scenario().simulation().seed(), new InstantSchedule());
    this.experiment = experiment;
    this.listener = listener;
    script = experiment.script().orElse(null);
    Strategy strategy = experiment.strategy().strategy();
    keepsTimetable = BuiltInPolicy.of(strategy).followsTimetable();
    // Joint commits show as events, and a deadlock must not be hidden.
    waitsEndOnceParked =
        experiment.scenario().observation() != Observation.EVENT
            && experiment.setup().prepared().steps().parks()
            && !(strategy.execution() == Execution.WAITS
                && Waits.lookAhead(experiment.strategy().plan()));
    runMonitor = new RunMonitor(experiment.setup(), listener);
    counters = runMonitor.counters();
    execution = runMonitor.execution();
    sampler = new DelaySampler(experiment.scenario());
    failures = new FailureSchedule(experiment, runMonitor, schedule);
    robots = new RobotAgent[counters.teamSize()];
    Arrays.setAll(robots, robot -> new RobotAgent(this, robot));
  }

  /** Plays one run and keeps all that happens in it. */
  public static Trace trace(PreparedStrategy experiment, int run) {
    TraceRecorder recorder = new TraceRecorder();
    return recorder.trace(new TeamModel(experiment, recorder).play(run));
  }

  @Override
  public void chooseRun(int number) {
    run = number;
  }

  /** The robots for which this one is waiting at its next step just now. */
  public IntStream awaitedBy(int robot) {
    return IntStream.range(0, robots.length).filter(other -> execution.awaits(robot, other));
  }

  /** Plays a whole run. */
  public RunResult play(int number) {
    chooseRun(number);
    start();
    while (!over) {
      over = !schedule.step(this) || over;
    }
    return result();
  }

  /** Plays a run up to its first fault, if it has one. */
  Optional<Fault> playUntilFault(int number) {
    chooseRun(number);
    start();
    while (!over && runMonitor.firstFault().isEmpty()) {
      over = !schedule.step(this) || over;
    }
    return runMonitor.firstFault();
  }

  @Override
  public void start() {
    // SimState.start would also churn MASON's generator, from which no result is drawn.
    schedule.reset();
    runMonitor.start();
    sampler.begin(run);
    failures.start(sampler);
    obeysWaits = false;
    over = false;
    nextStuckCheck = 0;
    for (RobotAgent robot : robots) {
      robot.reset();
      schedule.scheduleOnce(0.0, robot);
    }
    scheduleTick();
    if (script != null) {
      schedule.scheduleOnce(Math.min(script.deadlockTime(), script.endTime()), state -> {});
      schedule.scheduleOnce(script.endTime(), state -> {});
    }
  }

  void arrived(int robot) {
    execution.arrive(robot);
  }

  /** Decides what the arrivals, failures and ticks of one instant amount to. */
  void settle(double now) {
    if (over) {
      return;
    }
    failures.strike(now);
    commit(execution.release(), now);
    if (now == 0) {
      // Everyone has committed step 0, whatever its waits.
      execution.obey(experiment.gates());
      obeysWaits = true;
    }
    if (obeysWaits && waitsEndOnceParked && execution.isParked()) {
      obeysWaits = false;
      execution.endWaits();
      commit(execution.release(), now);
    }
    if (now >= nextTick) {
      runMonitor.tick();
      scheduleTick();
    }
    runMonitor.endInstant();
    over = runMonitor.isOver();
    if (script != null) {
      if (now >= script.deadlockTime() && !runMonitor.isDeadlocked()) {
        runMonitor.deadlock(script.deadlocked(), now);
      }
      over = runMonitor.isOver() || now >= script.endTime();
    } else if (!over && !runMonitor.isDeadlocked() && isDeadlocked()) {
      runMonitor.deadlock(stuckRobots(), now);
      over = runMonitor.isOver();
    }
  }

  private void commit(IntArrayList arrivals, double now) {
    if (arrivals.isEmpty()) {
      return;
    }
    runMonitor.commit(arrivals, now);
    if (listener == null) {
      for (int i = 0; i < arrivals.size(); i++) {
        sendOn(robots[arrivals.getInt(i)], now);
      }
    } else {
      listener.committed(sendOnAndDescribe(arrivals, now));
    }
    runMonitor.check(arrivals);
  }

  private Trace.Letter sendOnAndDescribe(IntArrayList arrivals, double now) {
    List<Trace.Commit> commits = new ArrayList<>();
    for (int i = 0; i < arrivals.size(); i++) {
      RobotAgent robot = robots[arrivals.getInt(i)];
      double arrived = robot.arrival();
      sendOn(robot, now);
      commits.add(
          new Trace.Commit(robot.index(), counters.of(robot.index()), arrived, robot.arrival()));
    }
    return new Trace.Letter(now, counters.anchorTime(), counters.spread(), List.copyOf(commits));
  }

  private void sendOn(RobotAgent robot, double now) {
    int index = robot.index();
    long counter = counters.of(index);
    CompiledPlan plan = runMonitor.prepared().steps();
    int step = runMonitor.stepOf(index);
    double due =
        script != null
            ? robot.travelUntil(script.commitTime(index, counter + 1))
            : robot.travel(
                now,
                plan.duration(index, step) * sampler.factor(plan.plan(), index, counter),
                keepsTimetable ? plan.allowance(index, step) : 0,
                keepsTimetable && counters.anchorTime() > plan.parkedFrom());

    if (due < Double.POSITIVE_INFINITY) {
      schedule.scheduleOnce(due, robot);
    }
  }

  private void scheduleTick() {
    nextTick = runMonitor.nextTick();
    if (Double.isFinite(nextTick)) {
      schedule.scheduleOnce(nextTick, state -> {});
    }
  }

  /**
   * Some robots may be stuck while others go on forever. The spread then grows without bound, so
   * looking each time it has doubled finds that at little cost.
   */
  private boolean isDeadlocked() {
    if (execution.isAtStandstill()) {
      return true;
    }
    if (counters.spread() <= nextStuckCheck) {
      return false;
    }
    nextStuckCheck = 2 * counters.spread();
    return counters.spread() > runMonitor.prepared().plan().period() && anchorIsStuck();
  }

  private boolean anchorIsStuck() {
    return IntStream.range(0, robots.length)
        .anyMatch(robot -> counters.of(robot) == counters.anchorTime() && execution.isStuck(robot));
  }

  private List<Integer> stuckRobots() {
    return IntStream.range(0, robots.length).filter(execution::isStuck).boxed().toList();
  }

  @Override
  public boolean isOver() {
    return over;
  }

  @Override
  public RunResult result() {
    double waited = 0;
    for (RobotAgent robot : robots) {
      waited += robot.timeWaited();
    }
    return runMonitor.finish(run, waited / robots.length, execution.messages(), failures.losses());
  }

  public PreparedStrategy experiment() {
    return experiment;
  }

  @Override
  public long counter(int robot) {
    return counters.of(robot);
  }

  @Override
  public boolean isLost(int robot) {
    return counters.isLost(robot);
  }

  @Override
  public boolean isWaiting(int robot) {
    return execution.isWaiting(robot);
  }

  public LocalCounters counters() {
    return counters;
  }

  @Override
  public Plan plan() {
    return runMonitor.prepared().plan();
  }

  @Override
  public Verdict verdict(int requirement) {
    return runMonitor.monitor().verdict(requirement);
  }

  public List<Reading> readings(int requirement) {
    return runMonitor.monitor().readings(requirement);
  }
}
