package dev.muster.cli.internal.command;

import dev.muster.Plans;
import dev.muster.cli.internal.log.CommitLogJudge;
import dev.muster.cli.internal.log.LogOptions;
import dev.muster.cli.internal.log.LogSource;
import dev.muster.cli.internal.print.RunPrinter;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.LogFlags;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code muster monitor}. */
@Command(
    name = "monitor",
    description = "Judge a log from real robots, and estimate their deviations.")
public final class MonitorCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  private final Terminal terminal;

  @Mixin private ScenarioOptions source;
  @Mixin private LogFlags logFlags = new LogFlags();

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan that the robots follow.")
  private Path planFile = Path.of("");

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "LOG",
      description = "CSV or JSON with time, robot and step. Default: standard input.")
  private String log = STANDARD_INPUT;

  public MonitorCommand(Terminal terminal) {
    this.terminal = terminal;
    source = new ScenarioOptions(terminal);
  }

  @Override
  public Integer call() {
    LogOptions options = logFlags.options();
    Scenario scenario = source.load();
    Plan plan = Plans.read(planFile, scenario);
    RunPrinter printer = new RunPrinter(scenario, terminal, false);
    CommitLogJudge.Outcome outcome =
        CommitLogJudge.judge(scenario, plan, open(log), options, printer, terminal::notice);
    printer.conclude(outcome.result());
    outcome.toleranceAdvice().ifPresent(terminal::print);
    if (!outcome.deviations().isEmpty()) {
      terminal.print("\nFactors seen on the travel times. A longer log may show wider ones.");
      outcome.deviations().forEach(terminal::print);
    }
    return outcome.result().isOk() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
  }

  private LogSource open(String name) {
    return name.equals(STANDARD_INPUT)
        ? LogSource.following("standard input", terminal.in())
        : LogSource.of(Path.of(name));
  }
}
