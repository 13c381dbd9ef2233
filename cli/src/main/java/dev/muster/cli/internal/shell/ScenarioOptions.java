package dev.muster.cli.internal.shell;

import dev.muster.Planning;
import dev.muster.error.BadInputException;
import dev.muster.experiments.unstable.BundledScenarios;
import dev.muster.planning.Planners;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.export.StepJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario argument and the flags that change it. */
public final class ScenarioOptions {

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario file, or the name of a bundled one.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key of the scenario, as in planner.tau=1.")
  private List<String> overrides = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Short for --set simulation.seed=N.")
  private @Nullable Long seed;

  @Mixin private PlannerOptions plannerOptions = new PlannerOptions();

  /** The scenario as the user named it. */
  public Path file() {
    return file;
  }

  /** The user's changes to the scenario. */
  public List<String> overrides() {
    return seed == null
        ? overrides
        : Stream.concat(overrides.stream(), Stream.of("simulation.seed=" + seed)).toList();
  }

  public Scenario load(Terminal terminal) {
    return load(terminal, overrides());
  }

  /** For a command that is given its plan, so that the scenario need name no planner. */
  public Scenario load(Terminal terminal, @Nullable Path plan) {
    try {
      return load(terminal);
    } catch (BadInputException refused) {
      if (plan == null
          || refused.problems().stream()
              .noneMatch(problem -> problem.cause().equals("\"planner\" is missing"))) {
        throw refused;
      }
      String planner =
          "planner={name: file, path: " + StepJson.quote(plan.toAbsolutePath().toString()) + "}";
      return load(terminal, Stream.concat(Stream.of(planner), overrides().stream()).toList());
    }
  }

  private Scenario load(Terminal terminal, List<String> changes) {
    Scenario scenario = BundledScenarios.load(file, changes, planners());
    scenario.notices().forEach(terminal::notice);
    return scenario;
  }

  /** Where results go when the user does not say. */
  public static Path resultsOf(Path scenarioFile, String suffix) {
    String name = String.valueOf(scenarioFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return Path.of("muster-results", name + suffix);
  }

  public Planners planners() {
    return plannerOptions.planners();
  }

  /** Planning whose notices go to the terminal. */
  public Planning planning(Scenario scenario, Terminal terminal) {
    return planning(scenario, terminal, notice -> {});
  }

  /** The listener gets the notices too. */
  public Planning planning(Scenario scenario, Terminal terminal, Consumer<String> listener) {
    Consumer<String> notices = terminal::notice;
    Planning planning = new Planning(scenario, planners(), notices.andThen(listener));
    planning.showProgressTo(new SearchProgress(terminal, System::nanoTime));
    return planning;
  }
}
