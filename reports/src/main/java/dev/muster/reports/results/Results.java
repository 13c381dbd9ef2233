package dev.muster.reports.results;

import dev.muster.error.BadInputException;
import dev.muster.sim.Campaign;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import java.util.List;

/**
 * What a campaign shows. Its parts are the keys of results.json.
 *
 * <pre>{@code
 * Results results = Results.of(campaign);
 * double successRate = results.strategy("robust").success().share();
 * }</pre>
 *
 * @param format the version of results.json
 * @param comparisons one for each pair of strategies
 * @param precision the width that the intervals were to reach; 1 if none was asked for
 * @param decisions one for each claim that was tested
 */
public record Results(
    int format,
    long seed,
    List<StrategyResults> strategies,
    List<Comparison> comparisons,
    double precision,
    List<Decision> decisions,
    ScenarioSummary scenario,
    Environment environment) {
  /** The format that this version writes. */
  public static final int FORMAT = 1;

  public Results {
    strategies = List.copyOf(strategies);
    comparisons = List.copyOf(comparisons);
    decisions = List.copyOf(decisions);
    StoppingRule.requirePrecision(precision);
    if (strategies.isEmpty()) {
      throw new IllegalArgumentException("results need at least one strategy");
    }
    for (StrategyResults strategy : strategies) {
      if (strategy.runs() < 1 || strategy.runs() != strategies.get(0).runs()) {
        throw new IllegalArgumentException("all strategies need the same runs, at least one");
      }
      if (strategy.requirements().size() != scenario.mission().size()) {
        throw new IllegalArgumentException(
            strategy.name() + " has other requirements than the mission");
      }
    }
  }

  /** Simulates as many runs as the campaign's scenario asks for, on all processors. */
  public static Results of(Campaign campaign) {
    return of(campaign, StoppingRule.NONE);
  }

  /** The same, but ends as soon as the rule is met. */
  public static Results of(Campaign campaign, StoppingRule rule) {
    Tally tally = new Tally(campaign, rule);
    int runs = campaign.scenario().simulation().runs();
    campaign.runWhile(1, runs, Runtime.getRuntime().availableProcessors(), tally::wantsMoreAfter);
    return tally.results();
  }

  public StoppingRule stoppingRule() {
    return new StoppingRule(precision, decisions.stream().map(Decision::claim).toList());
  }

  /** Whether every strategy's interval is as narrow as was asked. */
  public boolean isPreciseEnough() {
    return strategies.stream().allMatch(strategy -> strategy.success().isNarrowerThan(precision));
  }

  /** How many runs each strategy had. */
  public long runs() {
    return strategies.get(0).runs();
  }

  /** The strategy of that name; there being none is bad input. */
  public StrategyResults strategy(String name) {
    List<String> names = strategies.stream().map(StrategyResults::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "the results have no strategy " + Words.quote(name), Suggestions.advice(name, names));
    }
    return strategies.get(names.indexOf(name));
  }
}
