package dev.muster.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.muster.Plans;
import dev.muster.cli.internal.print.RunPrinter;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.LogFlags;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.LogMonitor;
import dev.muster.sim.run.LogOutcome;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import dev.muster.sim.unstable.log.TimingFit;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code muster monitor}. */
@Command(
    name = "monitor",
    description = "Judge a log from real robots, and estimate their deviations.")
public final class MonitorCommand extends Subcommand {
  private static final String STANDARD_INPUT = "-";

  @Mixin private ScenarioOptions source = new ScenarioOptions();
  @Mixin private LogFlags logFlags = new LogFlags();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "The plan that the robots follow.")
  private @Nullable Path planFile;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "LOG",
      description = "CSV or JSON with time, robot and step. Default: standard input.")
  private String log = STANDARD_INPUT;

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description =
          "Judge rows of time,robot,at or time,robot,x,y, with no plan. - is standard input.")
  private @Nullable String positions;

  @Option(
      names = "--deadline",
      paramLabel = "T",
      description = "With --positions: how long an eventuality may stay open. Default: for ever.")
  private @Nullable Double deadline;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Write a timing block, with factors and stalls, that reproduces the log.")
  private @Nullable Path fitFile;

  @Override
  public Integer call() {
    checkFlags();
    RobotLog rows = logFlags.applyTo(open(positions == null ? log : positions));
    Scenario scenario = source.load(terminal, planFile);
    RunPrinter printer = new RunPrinter(scenario, terminal, false);
    LogMonitor monitor = new LogMonitor(scenario, printer, terminal::notice);
    LogOutcome outcome;
    TimingFit fit = null;
    if (positions == null) {
      Plan plan = Plans.read(requireNonNull(planFile), scenario);
      fit = fitFile == null ? null : new TimingFit(scenario, plan, rows, printer, terminal::notice);
      outcome = fit == null ? monitor.commits(rows, plan) : fit.outcome();
      printer.conclude(outcome);
    } else {
      outcome = monitor.positions(rows, deadline == null ? Double.POSITIVE_INFINITY : deadline);
      printer.concludeWithoutPlan(outcome);
      if (deadline == null && awaitsSomething(scenario, outcome.result())) {
        terminal.notice(
            "Without --deadline, nothing counts as missed, however long it is awaited.");
      }
    }
    outcome.toleranceAdvice().ifPresent(terminal::print);
    if (!outcome.deviations().isEmpty()) {
      terminal.print("\nFactors seen on the travel times. A longer log may show wider ones.");
      outcome.deviations().forEach(terminal::print);
    }
    if (fit != null) {
      List<Path> files = fit.write(requireNonNull(fitFile), source.file().resolveSibling(""));
      terminal.print("\nWrote " + Words.all(files.stream().map(Path::toString).toList()) + ".");
    }
    return outcome.result().isOk() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
  }

  private void checkFlags() {
    if (positions == null && planFile == null) {
      throw new BadInputException(
          "monitor needs a PLAN",
          "Name the plan that the robots follow, or give --positions FILE.");
    }
    if (positions != null && planFile != null) {
      throw new BadInputException(
          "--positions judges a log with no plan", "Leave out " + planFile + ".");
    }
    if (fitFile != null && positions != null) {
      throw new BadInputException(
          "--fit needs a plan, to compare the log's times with",
          "Give a PLAN and a log of commits in place of --positions.");
    }
    if (fitFile != null) {
      TimingFit.requireReplaceable(fitFile);
    }
    if (deadline != null && positions == null) {
      throw new BadInputException(
          "--deadline needs --positions", "With a plan, its laps are the deadlines.");
    }
  }

  private static boolean awaitsSomething(Scenario scenario, RunResult result) {
    return IntStream.range(0, scenario.mission().size())
        .anyMatch(
            i ->
                result.verdicts().get(i) == Verdict.HOLDING
                    && !scenario.mission().get(i).formula().isTimed());
  }

  private RobotLog open(String name) {
    return name.equals(STANDARD_INPUT)
        ? RobotLog.following("standard input", terminal.in())
        : RobotLog.of(Path.of(name));
  }
}
