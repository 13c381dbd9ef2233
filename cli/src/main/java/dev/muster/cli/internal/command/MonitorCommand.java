package dev.muster.cli.internal.command;

import dev.muster.Plans;
import dev.muster.cli.internal.log.CommitLogReader;
import dev.muster.cli.internal.log.DeviationEstimate;
import dev.muster.cli.internal.log.LogReferee;
import dev.muster.cli.internal.print.RunPrinter;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.mission.MissionMonitors;
import dev.muster.sim.internal.referee.Course;
import dev.muster.sim.internal.referee.Rulebook;
import dev.muster.sim.run.RunResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan that the robots follow.")
  private Path planFile = Path.of("");

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "LOG",
      description = "CSV or JSON Lines with time, robot and step. Default: standard input.")
  private String log = STANDARD_INPUT;

  public MonitorCommand(Terminal terminal) {
    this.terminal = terminal;
    source = new ScenarioOptions(terminal);
  }

  @Override
  public Integer call() {
    Scenario scenario = source.load();
    Plan plan = Plans.read(planFile, scenario);
    // A planner's measurements are made for its own plans, and this one may be anybody's.
    Rulebook rulebook =
        new Rulebook(
            scenario,
            new Course(scenario, plan),
            MissionMonitors.of(scenario),
            Optional.empty(),
            scenario.simulation().laps());
    RunPrinter printer = new RunPrinter(scenario, terminal, false);
    DeviationEstimate estimate = new DeviationEstimate(scenario);
    LogReferee referee = new LogReferee(rulebook, printer, estimate);
    if (log.equals(STANDARD_INPUT)) {
      CommitLogReader.follow("standard input", terminal.in(), scenario, referee);
    } else {
      CommitLogReader.read(Path.of(log), scenario, referee);
    }
    RunResult result = referee.result();
    printer.conclude(result);
    List<String> stragglers =
        referee.stragglers().mapToObj(robot -> scenario.robots().get(robot).name()).toList();
    if (!stragglers.isEmpty()) {
      terminal.notice(
          Words.all(stragglers)
              + " ended more than two laps behind. Nothing counts as missed until the slowest robot ends a lap: if one has stopped, log it as \"failed\".");
    }
    terminal.print("\nFactors seen on the travel times. A longer log may show wider ones.");
    estimate.lines().forEach(terminal::print);
    return result.isOk() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
  }
}
