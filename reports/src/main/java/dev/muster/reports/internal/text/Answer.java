package dev.muster.reports.internal.text;

import static java.util.Objects.requireNonNull;

import dev.muster.reports.results.Comparison;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the results say, in plain sentences. What was sampled and what holds by construction are
 * kept apart.
 *
 * @param headline which strategies kept the mission
 * @param findings what that cost, and what breaks the others
 * @param guarantees what the planners promise, whatever was sampled
 */
public record Answer(String headline, List<String> findings, List<String> guarantees) {
  private static final int MOST_FAULTS = 2;
  private static final int MANY_FAULTS = 10;

  public static Answer of(Results results) {
    List<StrategyResults> kept =
        results.strategies().stream().filter(strategy -> !strategy.hasFailures()).toList();
    List<String> findings = new ArrayList<>();
    if (!kept.isEmpty()) {
      findings.add(bound(kept));
    }
    findings.addAll(Caveats.vacuity(results));
    Caveats.allowedOverlaps(results).ifPresent(findings::add);
    Cheapest.among(kept).ifPresent(findings::add);
    Caveats.coordinator(results).ifPresent(findings::add);
    results.strategies().stream()
        .filter(StrategyResults::hasFailures)
        .map(Answer::failures)
        .forEach(findings::add);
    findings.addAll(Caveats.withdrawals(results));
    findings.addAll(Caveats.drift(results));
    Caveats.failedRuns(results).ifPresent(findings::add);
    doubt(results).ifPresent(findings::add);
    if (results.scenario().robotsCanFail()) {
      findings.add(losses(results));
    }
    findings.addAll(Stopping.sentences(results));
    return new Answer(headline(results, kept), findings, guarantees(results));
  }

  private static String headline(Results results, List<StrategyResults> kept) {
    String runs = results.runs() == 1 ? "the one run" : "all " + Words.count(results.runs(), "run");
    runs += Tables.laps(results);
    if (!kept.isEmpty()) {
      return names(kept) + " kept the mission in " + runs + ".";
    }
    long most = results.strategies().stream().mapToLong(StrategyResults::ok).max().orElseThrow();
    if (most == 0) {
      return "No strategy kept the mission in any run.";
    }
    List<StrategyResults> best = results.strategies().stream().filter(s -> s.ok() == most).toList();
    return "No strategy kept the mission in %s; %s came closest, with %s."
        .formatted(runs, names(best), Amounts.percent(best.get(0).success()));
  }

  /** Keeps a reader from taking a lead that chance explains for a real one. */
  private static Optional<String> doubt(Results results) {
    StrategyResults best =
        Collections.max(results.strategies(), Comparator.comparingLong(StrategyResults::ok));
    List<String> rivals = new ArrayList<>();
    Map<Comparison, Double> adjusted = Comparison.adjustedPValues(results.comparisons());
    for (Comparison pair : results.comparisons()) {
      boolean undecided =
          pair.onlyFirstOk() != pair.onlySecondOk()
              && requireNonNull(adjusted.get(pair)) >= Comparison.LEVEL;
      if (undecided && List.of(pair.first(), pair.second()).contains(best.name())) {
        rivals.add(pair.first().equals(best.name()) ? pair.second() : pair.first());
      }
    }
    return rivals.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The lead of %s over %s may be chance: the paired test needs more runs to tell."
                .formatted(best.name(), Words.all(rivals)));
  }

  private static String bound(List<StrategyResults> kept) {
    return "That puts %s failure rate below %s at 95%% confidence."
        .formatted(
            kept.size() == 1 ? "its" : "each one's",
            Amounts.upperBound(kept.get(0).success().complement()));
  }

  private static String failures(StrategyResults strategy) {
    Rate failed = strategy.success().complement();
    List<FaultShare> faults = FaultShare.of(strategy);
    List<String> clauses =
        faults.stream()
            .limit(MOST_FAULTS)
            .map(fault -> fault.clause() + " in " + Amounts.percent(fault.rate()))
            .toList();
    String ways =
        faults.size() >= MANY_FAULTS ? ", in " + Numbers.grouped(faults.size()) + " ways" : "";
    String why =
        faults.size() == 1
            ? ", always because " + faults.get(0).clause()
            : (faults.size() > MOST_FAULTS ? ways + "; above all, " : ": ") + Words.all(clauses);
    return "%s failed in %s%s.%s"
        .formatted(
            strategy.name(),
            strategy.ok() == 0 ? "every run" : Amounts.percent(failed) + " of the runs",
            why,
            withinTau(strategy));
  }

  private static String withinTau(StrategyResults strategy) {
    if (!strategy.reliesOnTau()) {
      return "";
    }
    if (strategy.withinTau() == 0) {
      return " Its spread exceeded tau = " + strategy.tau() + " in every run.";
    }
    long failed = strategy.withinTau() - strategy.okWithinTau();
    return " Its spread stayed within tau = %s in %s, of which %s failed."
        .formatted(
            strategy.tau(),
            Words.count(strategy.withinTau(), "run"),
            failed == 0 ? "none" : Numbers.grouped(failed));
  }

  private static String losses(Results results) {
    Map<String, List<StrategyResults>> byOutcome = new LinkedHashMap<>();
    for (StrategyResults strategy : results.strategies()) {
      byOutcome.computeIfAbsent(survival(strategy), key -> new ArrayList<>()).add(strategy);
    }
    List<String> clauses = new ArrayList<>();
    byOutcome.forEach((outcome, strategies) -> clauses.add(names(strategies) + " " + outcome));
    return "In these runs, " + String.join("; ", clauses) + ".";
  }

  private static String survival(StrategyResults strategy) {
    int survived = strategy.lossesSurvived().orElse(0);
    if (survived > 0) {
      return "always survived the loss of up to " + Words.count(survived, "robot");
    }
    return strategy.losses().stream()
        .filter(counts -> counts.ok() < counts.runs())
        .findFirst()
        .map(
            counts ->
                counts.robotsLost() == 0
                    ? "failed even with no robot lost"
                    : (counts.ok() == 0 ? "never survived" : "did not always survive")
                        + " the loss of "
                        + Words.count(counts.robotsLost(), "robot"))
        .orElse("lost no robot");
  }

  private static List<String> guarantees(Results results) {
    Map<String, List<StrategyResults>> byReason = new LinkedHashMap<>();
    for (StrategyResults strategy : results.strategies()) {
      if (!strategy.guarantee().isEmpty()) {
        String reason =
            strategy.guarantee()
                + (strategy.guarantee().endsWith(".") ? "" : ".")
                + (strategy.hasFailures() ? " Yet runs failed, so do not rely on this." : "");
        byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(strategy);
      }
    }
    List<String> sentences = new ArrayList<>();
    byReason.forEach((reason, strategies) -> sentences.add(names(strategies) + ": " + reason));
    return sentences;
  }

  static String names(List<StrategyResults> strategies) {
    return Words.all(strategies.stream().map(StrategyResults::name).toList());
  }
}
