package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlannerOptions;
import dev.muster.execution.ExecutionPolicy;
import dev.muster.execution.TravelTimeModel;
import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code muster planners}. */
@Command(name = "planners", description = "List the planners, with their options and strategies.")
public final class PlannersCommand extends Subcommand {

  @Mixin private PlannerOptions plannerOptions = new PlannerOptions();

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Show this planner alone.")
  private @Nullable String name;

  @Override
  public Integer call() {
    Planners planners = plannerOptions.planners();
    for (Planner planner : name == null ? planners.all() : List.of(planners.get(name))) {
      terminal.print(planner.name() + ": " + planner.summary());
      planner.options().forEach(this::print);
      List<String> strategies =
          planner.strategies(new PlannerSettings(planner.name())).stream()
              .map(strategy -> strategy.name() + " (" + strategy.executionName() + ")")
              .toList();
      terminal.print("  Strategies: " + String.join(", ", strategies) + ".");
      terminal.print("  Observes: " + Words.keyword(planner.observation()) + ".");
      planner.limits().forEach(limit -> terminal.print("  Cannot handle: " + limit + "."));
      terminal.print("");
    }
    terminal.print("Every planner also takes:");
    print(Planner.TIME_LIMIT);
    print(Planner.SYNCHRONIZE);
    terminal.print(
        "\nExecutions: "
            + String.join(", ", planners.policies().stream().map(ExecutionPolicy::name).toList())
            + ".");
    terminal.print(
        "Travel-time models: "
            + String.join(", ", planners.models().stream().map(TravelTimeModel::name).toList())
            + ".");
    return ExitCode.DONE;
  }

  private void print(Option<?> option) {
    String fallback =
        option.isRequired()
            ? ", required"
            : option
                .defaultValue()
                .map(
                    value ->
                        ", default " + (value instanceof Double real ? Numbers.exact(real) : value))
                .orElse("");
    terminal.print("  " + option.name() + " (" + option.expected() + fallback + ")");
    terminal.print("      " + option.help());
  }
}
