package dev.muster.reports.internal.text;

import dev.muster.internal.text.Numbers;
import dev.muster.reports.results.Histogram;
import dev.muster.reports.results.StrategyResults;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says which of some strategies costs least: by time, and where that ties, by messages. */
public final class Cheapest {
  /** Times tie unless they differ by this many standard errors, and by this share. */
  private static final double STANDARD_ERRORS = 2;

  private static final double NEGLIGIBLE = 0.001;

  private static final int MOST_DECIMALS = 9;
  private static final Comparator<StrategyResults> BY_MESSAGES =
      Comparator.comparingDouble(s -> s.messages().mean());

  private final List<StrategyResults> strategies;

  /** The laps of plans that end parked say nothing, so these are compared by the whole run. */
  private final boolean parked;

  private final Comparator<StrategyResults> byTime =
      Comparator.comparingDouble(s -> time(s).mean());

  private Cheapest(List<StrategyResults> strategies) {
    this.strategies = strategies;
    parked = strategies.stream().allMatch(s -> s.plan().period() == 1);
  }

  /** The first, where several cost the same. */
  public static Optional<StrategyResults> of(List<StrategyResults> strategies) {
    return new Cheapest(strategies).quickest().stream().min(BY_MESSAGES);
  }

  static Optional<String> among(List<StrategyResults> strategies) {
    return new Cheapest(strategies).sentence();
  }

  private Histogram time(StrategyResults strategy) {
    return parked ? strategy.duration() : strategy.lapTime();
  }

  private List<StrategyResults> quickest() {
    List<StrategyResults> timed = strategies.stream().filter(s -> !time(s).isEmpty()).toList();
    return timed.stream()
        .min(byTime)
        .map(fastest -> timed.stream().filter(s -> tie(time(fastest), time(s))).toList())
        .orElse(strategies);
  }

  private Optional<String> sentence() {
    if (strategies.size() < 2 || strategies.stream().anyMatch(s -> time(s).isEmpty())) {
      return Optional.empty();
    }
    String measure = parked ? "duration" : "lap time";
    List<StrategyResults> tied = quickest();
    StrategyResults cheapest = Collections.min(tied, BY_MESSAGES);
    List<StrategyResults> winners =
        tied.stream().filter(s -> BY_MESSAGES.compare(s, cheapest) == 0).toList();
    if (winners.size() == strategies.size()) {
      return Optional.of("They cost the same in messages, and their " + measure + "s are alike.");
    }
    if (tied.size() == strategies.size()) {
      StrategyResults loudest = Collections.max(strategies, BY_MESSAGES);
      return Optional.of(
          "Their %ss are alike, and %s sent the fewest messages: %s a run against %s for %s."
              .formatted(
                  measure,
                  Answer.names(winners),
                  messages(cheapest),
                  messages(loudest),
                  loudest.name()));
    }
    StrategyResults slowest = Collections.max(strategies, byTime);
    StrategyResults quietest = Collections.min(strategies, BY_MESSAGES);
    String tradeOff =
        BY_MESSAGES.compare(quietest, cheapest) < 0
            ? ", though %s sent fewer messages (%s a run against %s)"
                .formatted(quietest.name(), messages(quietest), messages(cheapest))
            : "";
    return Optional.of(
        "Of these, %s cost least, with a %s of %s for %s%s."
            .formatted(
                Answer.names(winners),
                measure,
                against(time(cheapest), time(slowest)),
                slowest.name(),
                tradeOff));
  }

  private static String messages(StrategyResults strategy) {
    return Amounts.mean(strategy.messages());
  }

  /** With enough digits to tell the two apart. */
  private static String against(Histogram less, Histogram more) {
    String first = Amounts.mean(less);
    String second = Amounts.mean(more);
    for (int decimals = 3; first.equals(second) && decimals <= MOST_DECIMALS; decimals++) {
      first = Numbers.fixed(less.mean(), decimals);
      second = Numbers.fixed(more.mean(), decimals);
    }
    return first + " against " + second;
  }

  private static boolean tie(Histogram best, Histogram other) {
    double noise = STANDARD_ERRORS * Math.hypot(standardError(best), standardError(other));
    return other.mean() - best.mean() <= Math.max(noise, NEGLIGIBLE * best.mean());
  }

  private static double standardError(Histogram values) {
    return values.standardDeviation() / Math.sqrt((double) values.count());
  }
}
