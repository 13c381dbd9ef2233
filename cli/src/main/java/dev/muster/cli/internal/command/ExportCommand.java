package dev.muster.cli.internal.command;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.planning.Planner;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Observation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.export.RobotPrograms;
import dev.muster.unstable.reorder.Reordering;
import dev.muster.unstable.solution.PathsWriter;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code muster export}. */
@Command(
    name = "export",
    description = "Write a plan for the robots' controllers, or as a solver's paths.")
public final class ExportCommand extends Subcommand {
  enum Form {
    ROBOTS,
    PATHS;

    @Override
    public String toString() {
      return Words.keyword(this);
    }
  }

  @Mixin private ScenarioOptions source = new ScenarioOptions();

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "A plan file, or a solver's solution.")
  private Path planFile = Path.of("");

  @Option(
      names = "--as",
      required = true,
      paramLabel = "FORM",
      description =
          "robots: each robot's steps, with whom it awaits and notifies. paths: a line for each robot.")
  private Form form = Form.ROBOTS;

  @Option(
      names = "--synchronize",
      description = "With robots: work out the waits even if the plan has its own.")
  private boolean replacesWaits;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write. Default: standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    checkFlags();
    Scenario scenario = source.load(terminal, planFile);
    Plan plan = Plans.read(planFile, scenario);
    Planning planning = source.planning(scenario, terminal);
    PlannerSettings plain = scenario.planner().with(Planner.SYNCHRONIZE, false);
    planning.adopt(plain, plan, 0);
    List<String> shortcomings = planning.shortcomings(plain);
    shortcomings.forEach(terminal::notice);
    if (form == Form.PATHS) {
      writePaths(PathsWriter.text(scenario, plan, terminal::notice));
    } else {
      write(new RobotPrograms(scenario, withWaits(scenario, plan, planning)));
    }
    return shortcomings.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
  }

  private void checkFlags() {
    if (replacesWaits && form == Form.PATHS) {
      throw new BadInputException("--synchronize: paths have no waits", "Export --as robots.");
    }
    if (out != null && form == Form.ROBOTS) {
      OutputFile.requireReplaceable(out);
    }
  }

  private Plan withWaits(Scenario scenario, Plan plan, Planning planning) {
    if (scenario.observation() == Observation.TICK) {
      terminal.notice(
          "This mission is judged by the clock. Waits only order the steps, so the robots must also"
              + " keep the steps' times.");
    }
    if (scenario.failures().canHappen()) {
      terminal.notice(
          "Never drop the waits on a lost robot, since others' order rests on them. Once it is off"
              + " the floor, let a stand-in go on with its steps, without driving.");
    }
    Reordering.strategiesOf(scenario)
        .ifPresent(
            names ->
                terminal.notice(
                    "The robots get a fixed passing order. The swaps of "
                        + names
                        + " need a coordinator, and cannot be exported."));
    if (!replacesWaits && plan.hasWaits()) {
      terminal.notice(
          "These are the plan's own waits. muster verify decides whether they are enough, and"
              + " --synchronize replaces them.");
      return plan;
    }
    PlannerSettings settings = scenario.planner().with(Planner.SYNCHRONIZE, true);
    Plan safe = planning.plan(new Strategy("synchronized", settings, Execution.WAITS)).plan();
    if (scenario.observation() != Observation.TICK) {
      terminal.notice(
          "Worked out waits that keep, for any delays, what the plan keeps in lockstep.");
    }
    return safe;
  }

  private void write(RobotPrograms programs) throws IOException {
    if (out == null) {
      programs.writeTo(terminal.out());
      return;
    }
    OutputFile.write(
        out,
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          programs.writeTo(text);
          text.flush();
        });
  }

  /**
   * Other programs read these, so they carry no mark, and Muster cannot tell its own from a
   * solver's.
   */
  private void writePaths(String paths) {
    if (out == null) {
      terminal.out().print(paths);
      return;
    }
    if (Files.isRegularFile(out)
        && out.toFile().length() > 0
        && !Source.ofPlan(out).text().equals(paths)) {
      throw new BadInputException(
          out + " exists, and paths never replace another file",
          "Remove it, or write somewhere else.");
    }
    OutputFile.replace(out, OutputFile.text(paths));
  }
}
