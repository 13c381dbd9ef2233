package dev.muster.cli.internal.sweep;

import static java.util.Objects.requireNonNull;

import dev.muster.cli.internal.campaign.CampaignOptions;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.store.Fingerprint;
import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.internal.text.Numbers;
import dev.muster.reports.internal.sweep.Parameter;
import dev.muster.reports.internal.sweep.SweepResults;
import dev.muster.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A scenario at each point of a sweep. Each is read when it is needed, so that only one is held.
 */
public final class Variants {
  private final ScenarioOptions source;
  private final CampaignOptions options;
  private final List<Parameter> parameters;

  public Variants(ScenarioOptions source, CampaignOptions options, List<Parameter> parameters) {
    this.source = source;
    this.options = options;
    this.parameters = parameters;
  }

  Scenario load(List<String> values) {
    List<String> overrides = new ArrayList<>(options.overrides(source, false));
    overrides.addAll(Parameter.settings(parameters, values));
    return source.load(overrides);
  }

  /**
   * The sweep without any results. It reads every point, so that a mistake shows before any work. A
   * value that is fine in itself, but at odds with the rest of the scenario, is no mistake.
   */
  public SweepResults survey(double target) {
    Set<String> strategies = new LinkedHashSet<>();
    List<String> fingerprints = new ArrayList<>();
    Scenario first = null;
    BadInputException refusal = null;
    for (List<String> values : Parameter.combinations(parameters)) {
      try {
        Scenario scenario = load(values);
        first = first == null ? scenario : first;
        scenario.strategies().forEach(strategy -> strategies.add(strategy.name()));
        fingerprints.add(Fingerprint.of(scenario, List.of()));
      } catch (BadInputException refused) {
        List<String> settings = Parameter.settings(parameters, values);
        if (refused.problems().stream().anyMatch(problem -> liesIn(settings, problem))) {
          throw new BadInputException(
              refused.problems().stream().map(problem -> relocated(settings, problem)).toList());
        }
        refusal = refusal == null ? refused : refusal;
      }
    }
    if (first == null) {
      throw requireNonNull(refusal);
    }
    List<String> arguments = arguments(target);
    // Without the scenario's name, which may be another path to the same file.
    fingerprints.addAll(arguments.subList(2, arguments.size()));
    return new SweepResults(
        SweepResults.FORMAT,
        first.name(),
        first.description(),
        Fingerprint.of(first, fingerprints),
        arguments,
        target,
        parameters,
        options.choose(List.copyOf(strategies)),
        List.of());
  }

  private static boolean liesIn(List<String> settings, Problem problem) {
    Location location = problem.location();
    return location != null
        && location.source().equals("--set")
        && settings.contains(location.lineText());
  }

  private static Problem relocated(List<String> settings, Problem problem) {
    Location at = problem.location();
    return at == null || !liesIn(settings, problem)
        ? problem
        : new Problem(
            new Location("--vary", at.line(), at.column(), at.length(), at.lineText()),
            problem.key(),
            problem.cause(),
            problem.advice());
  }

  private List<String> arguments(double target) {
    List<String> words = new ArrayList<>(List.of("sweep", source.file().toString()));
    parameters.forEach(
        parameter ->
            words.addAll(
                List.of("--vary", parameter.key() + "=" + String.join(",", parameter.values()))));
    source.overrides().forEach(change -> words.addAll(List.of("--set", change)));
    words.addAll(options.arguments());
    words.addAll(List.of("--target", Numbers.exact(target)));
    return words;
  }
}
