package dev.muster.reports.internal.text;

import dev.muster.reports.results.Histogram;
import dev.muster.reports.results.StrategyResults;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says which of some strategies costs least: by lap time, and where that ties, by messages. */
public final class Cheapest {
  /** Lap times tie unless they differ by this many standard errors, and by this share. */
  private static final double STANDARD_ERRORS = 2;

  private static final double NEGLIGIBLE = 0.001;

  private static final Comparator<StrategyResults> BY_LAP =
      Comparator.comparingDouble(s -> s.lapTime().mean());
  private static final Comparator<StrategyResults> BY_MESSAGES =
      Comparator.comparingDouble(s -> s.messages().mean());

  private Cheapest() {}

  /** The first, where several cost the same. */
  public static Optional<StrategyResults> of(List<StrategyResults> strategies) {
    return quickest(strategies).stream().min(BY_MESSAGES);
  }

  private static List<StrategyResults> quickest(List<StrategyResults> strategies) {
    List<StrategyResults> timed = strategies.stream().filter(s -> !s.lapTime().isEmpty()).toList();
    return timed.stream()
        .min(BY_LAP)
        .map(fastest -> timed.stream().filter(s -> tie(fastest, s)).toList())
        .orElse(strategies);
  }

  static Optional<String> among(List<StrategyResults> strategies) {
    if (strategies.size() < 2 || strategies.stream().anyMatch(s -> s.lapTime().isEmpty())) {
      return Optional.empty();
    }
    List<StrategyResults> tied = quickest(strategies);
    StrategyResults cheapest = Collections.min(tied, BY_MESSAGES);
    List<StrategyResults> winners =
        tied.stream().filter(s -> BY_MESSAGES.compare(s, cheapest) == 0).toList();
    if (winners.size() == strategies.size()) {
      return Optional.of("They cost the same in messages, and their lap times are alike.");
    }
    if (tied.size() == strategies.size()) {
      StrategyResults loudest = Collections.max(strategies, BY_MESSAGES);
      return Optional.of(
          "Their lap times are alike, and %s sent the fewest messages: %s a run against %s for %s."
              .formatted(
                  Answer.names(winners), messages(cheapest), messages(loudest), loudest.name()));
    }
    StrategyResults slowest = Collections.max(strategies, BY_LAP);
    StrategyResults quietest = Collections.min(strategies, BY_MESSAGES);
    String tradeOff =
        BY_MESSAGES.compare(quietest, cheapest) < 0
            ? ", though %s sent fewer messages (%s a run against %s)"
                .formatted(quietest.name(), messages(quietest), messages(cheapest))
            : "";
    return Optional.of(
        "Of these, %s cost least, with a lap time of %s against %s for %s%s."
            .formatted(
                Answer.names(winners),
                Amounts.mean(cheapest.lapTime()),
                Amounts.mean(slowest.lapTime()),
                slowest.name(),
                tradeOff));
  }

  private static String messages(StrategyResults strategy) {
    return Amounts.mean(strategy.messages());
  }

  private static boolean tie(StrategyResults fastest, StrategyResults other) {
    Histogram best = fastest.lapTime();
    Histogram laps = other.lapTime();
    double noise = STANDARD_ERRORS * Math.hypot(standardError(best), standardError(laps));
    return laps.mean() - best.mean() <= Math.max(noise, NEGLIGIBLE * best.mean());
  }

  private static double standardError(Histogram values) {
    return values.standardDeviation() / Math.sqrt((double) values.count());
  }
}
