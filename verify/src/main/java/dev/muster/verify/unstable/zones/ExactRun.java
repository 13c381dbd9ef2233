package dev.muster.verify.unstable.zones;

import static java.util.Objects.requireNonNull;

import dev.muster.execution.ExecutionPolicy;
import dev.muster.plan.Plan;
import dev.muster.scenario.Execution;
import dev.muster.unstable.execution.BuiltInPolicy;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.TeamExecution;
import dev.muster.verify.result.Commit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One execution of the whole team under its waits, with given travel times, in exact arithmetic.
 */
public final class ExactRun {
  /** How long a robot travels after committing a counter, at which it is on this step. */
  public interface Pace {
    BigDecimal travelTime(int robot, long counter, int step);
  }

  private final TeamExecution execution;
  private final Pace pace;
  private final BigDecimal[] arrivals;
  private final TreeMap<BigDecimal, IntList> agenda = new TreeMap<>();
  private final List<Commit> log = new ArrayList<>();
  private BigDecimal now = BigDecimal.ZERO;

  /** Prepares for any number of runs of a plan. */
  public static Function<Pace, ExactRun> of(Plan plan) {
    CompiledPlan compiled = new CompiledPlan(plan);
    Function<ExecutionPolicy.Counters, ExecutionPolicy.Gate> gates =
        new BuiltInPolicy(Execution.WAITS).prepare(plan, 0);
    return pace -> {
      ExactRun run = new ExactRun(compiled, pace);
      run.execution.obey(gates);
      return run;
    };
  }

  private ExactRun(CompiledPlan plan, Pace pace) {
    this.pace = pace;
    execution = new TeamExecution(plan);
    execution.start(plan);
    arrivals = new BigDecimal[plan.plan().routes().size()];
    IntStream.range(0, arrivals.length).forEach(this::commit);
  }

  private void commit(int robot) {
    int step = execution.commit(robot);
    arrivals[robot] = now.add(pace.travelTime(robot, execution.counters().of(robot), step));
    agenda.computeIfAbsent(arrivals[robot], time -> new IntArrayList()).add(robot);
  }

  /** Goes on to the next arrival, and returns who commits then. Not after a deadlock. */
  public IntList advance() {
    now = agenda.firstKey();
    requireNonNull(agenda.remove(now)).forEach(execution::arrive);
    IntList committers = new IntArrayList(execution.release());
    for (int robot : committers.toIntArray()) {
      commit(robot);
      log.add(new Commit(now.doubleValue(), robot, execution.counters().of(robot)));
    }
    return committers;
  }

  void advanceTo(BigDecimal end) {
    while (agenda.firstKey().compareTo(end) <= 0) {
      advance();
    }
  }

  public BigDecimal now() {
    return now;
  }

  /** The time that a robot still travels. */
  public BigDecimal timeToGo(int robot) {
    return arrivals[robot].max(now).subtract(now);
  }

  public TeamExecution execution() {
    return execution;
  }

  List<Commit> log() {
    return List.copyOf(log);
  }
}
