package dev.muster.reports.internal.text;

import dev.muster.reports.results.Claim;
import dev.muster.reports.results.Decision;
import dev.muster.reports.results.Results;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Says what a campaign that was to end by itself has found out. */
final class Stopping {
  private Stopping() {}

  static List<String> sentences(Results results) {
    List<String> sentences = new ArrayList<>();
    results.decisions().forEach(decision -> sentences.add(decision(decision)));
    if (results.precision() < 1) {
      sentences.add(
          "After %s, %s interval is at most %s wide."
              .formatted(
                  Words.count(results.runs(), "run"),
                  results.isPreciseEnough() ? "every" : "not every",
                  Numbers.exact(results.precision())));
    }
    if (results.stoppingRule().isSequential()) {
      sentences.add(
          "The intervals are confidence sequences, which stay valid wherever the runs stop.");
    }
    return sentences;
  }

  private static String decision(Decision decision) {
    Claim claim = decision.claim();
    String outcome =
        "%s is %s after %s, of which %s failed."
            .formatted(
                claim,
                Words.keyword(decision.answer()),
                Words.count(decision.runs(), "run"),
                Numbers.grouped(decision.runs() - decision.ok()));
    if (decision.isOpen()) {
      return outcome + " It needs more runs.";
    }
    boolean foundAbove = (decision.answer() == Claim.Answer.ACCEPTED) == claim.atLeast();
    double other = claim.threshold() + (foundAbove ? -claim.indifference() : claim.indifference());
    return "%s With a success probability of %s or %s, the chance of this answer is at most %s."
        .formatted(
            outcome,
            Numbers.rounded(other, 12),
            foundAbove ? "less" : "more",
            Numbers.exact(claim.error()));
  }
}
