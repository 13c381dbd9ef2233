package dev.muster.verify.internal.search;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.logic.Conjuncts;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Finding.Fails;
import dev.muster.verify.result.Finding.Undecided;
import java.util.function.Function;
import java.util.function.Supplier;

/** Puts the findings on the conjuncts of a requirement together. */
final class Findings {
  private Findings() {}

  /** One conjunct that fails settles it, even if another is undecided. */
  static Finding ofConjuncts(
      Formula requirement, PlanCounts counts, Function<Conjunct, Finding> decide) {
    if (!counts.orderSettles(requirement)) {
      return new Undecided(
          "It is read on the ticks of a clock, and only the order of commits is verified. Simulate it with muster run.");
    }
    Finding worst = Finding.HOLDS;
    for (Formula conjunct : Conjuncts.of(requirement)) {
      Finding finding = withinLimits(() -> decide.apply(new Conjunct(conjunct, counts)));
      if (finding instanceof Fails fails && fails.monitorsSeeIt()) {
        return finding;
      }
      worst = worst instanceof Fails || finding.equals(Finding.HOLDS) ? worst : finding;
    }
    return worst;
  }

  static Finding withinLimits(Supplier<Finding> decide) {
    try {
      return decide.get();
    } catch (LimitException limit) {
      return new Undecided(reason(limit));
    }
  }

  static String reason(LimitException limit) {
    return String.valueOf(limit.getMessage());
  }
}
