package dev.muster.cli.internal.command;

import dev.muster.Planning;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.error.NoPlanException;
import dev.muster.experiments.unstable.PlanNotice;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.Vacuity;
import dev.muster.unstable.export.PlanWriter;
import dev.muster.unstable.system.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code muster plan}. */
@Command(name = "plan", description = "Make a plan, check it, and write it as JSON.")
public final class PlanCommand extends Subcommand {

  @Mixin private ScenarioOptions source = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the plan. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "Plan for this strategy, not for the scenario's planner options.")
  private @Nullable String strategyName;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Also write the solver's model, as .lp or .mps.")
  private @Nullable Path export;

  @Override
  public Integer call() {
    Scenario scenario = source.load(terminal);
    PlannerSettings settings =
        strategyName == null ? scenario.planner() : scenario.strategy(strategyName).planner();
    Planning planning = source.planning(scenario, terminal);
    if (out != null) {
      OutputFile.requireReplaceable(out);
    }
    if (export != null) {
      requireExportable(export, source.planners().get(settings.name()));
      planning.exportModelTo(export);
    }
    long earlierExport = export == null ? 0 : export.toFile().lastModified();
    long start = System.nanoTime();
    PlanOutcome outcome = planning.plan(settings);
    if (outcome instanceof PlanOutcome.Impossible impossible) {
      throw new NoPlanException(impossible.reason(), true);
    }
    if (outcome instanceof PlanOutcome.LimitReached reached) {
      throw new NoPlanException(reached.limit(), false);
    }
    Plan plan = ((PlanOutcome.Found) outcome).plan();
    if (out == null) {
      PlanWriter.write(plan, terminal.out()::print);
    } else {
      OutputFile.write(out, PlanWriter.content(plan));
    }
    terminal.notice(PlanNotice.of(scenario, plan, (double) (System.nanoTime() - start) / 1e9));
    List<String> shortcomings = planning.shortcomings(settings);
    shortcomings.forEach(terminal::notice);
    Vacuity.of(scenario, plan)
        .forEach(finding -> terminal.notice(Vacuity.describe(finding, "the plan")));
    if (export != null && export.toFile().lastModified() == earlierExport) {
      throw new LimitException(
          "The plan was found without a model that --export could write to " + export + ".");
    }
    return shortcomings.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
  }

  private static void requireExportable(Path file, Planner planner) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(lp|mps)")) {
      throw new BadInputException(
          "--export: " + file + " names no model format", "End the name with .lp or .mps.");
    }
    if (planner.options().stream().noneMatch(option -> option.name().equals("solver"))) {
      throw new BadInputException(
          "--export: the " + planner.name() + " planner uses no solver, so it has no model",
          "Leave out --export.");
    }
    OutputFile.requireReplaceable(file);
  }
}
