package dev.muster.cli.internal.command;

import dev.muster.Plans;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.experiments.unstable.PlanNotice;
import dev.muster.plan.Plan;
import dev.muster.reports.results.ScenarioSummary;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.unstable.check.Vacuity;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.unstable.motion.UndrivableException;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code muster check}. */
@Command(name = "check", description = "Validate a scenario, and a plan for it, without planning.")
public final class CheckCommand extends Subcommand {

  @Mixin private ScenarioOptions source = new ScenarioOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "A plan file to check against world and mission.")
  private @Nullable Path planFile;

  @Override
  public Integer call() {
    Scenario scenario = source.load(terminal, planFile);
    // Only a campaign's monitors know whether they can watch the mission as it is observed.
    Campaign unused = new Campaign(scenario, List.of());
    Optional<Plan> plan = Optional.ofNullable(planFile).map(file -> Plans.read(file, scenario));
    terminal.print(
        "%s is valid: %s, %s, the %s planner, and the strategies %s."
            .formatted(
                Words.quote(scenario.name()),
                Words.count(scenario.robots().size(), "robot"),
                Words.count(scenario.mission().size(), "requirement"),
                scenario.planner().name(),
                Words.all(scenario.strategies().stream().map(Strategy::name).toList())));
    List<String> conditions = ScenarioSummary.conditionsOf(scenario);
    if (!conditions.isEmpty()) {
      terminal.print("Conditions: " + String.join("; ", conditions) + ".");
    }
    if (plan.isEmpty()) {
      return ExitCode.DONE;
    }
    terminal.notice(PlanNotice.costs(plan.get()));
    List<String> failures = MissionCheck.failures(scenario, plan.get());
    failures.forEach(terminal::print);
    Vacuity.of(scenario, plan.get())
        .forEach(finding -> terminal.print(Vacuity.describe(finding, "the plan")));
    boolean drivable = !scenario.hasBodies() || isDrivable(scenario, plan.get());
    if (!failures.isEmpty() || (!drivable && scenario.avoidsCollisions())) {
      return ExitCode.CHECK_FAILED;
    }
    terminal.print("The plan fits the world, and keeps the mission if no robot is early or late.");
    return ExitCode.DONE;
  }

  /** Says so too. */
  private boolean isDrivable(Scenario scenario, Plan plan) {
    try {
      PassingOrder unused = new PassingOrder(new Bodies(scenario, plan));
      terminal.print(
          "The plan can be driven with these radii, if robots hold for each other where needed.");
      return true;
    } catch (UndrivableException blocked) {
      terminal.print(blocked.asSentence());
      return false;
    }
  }
}
