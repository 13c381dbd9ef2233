package dev.muster.verify.internal.search;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.Contributions.Share;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.verify.internal.synthesis.Rewriting;

/**
 * The cheap sufficient test for a bounded spread, after section V of Sahin, Nilsson and Ozay. At
 * anchor time t every robot is at a step from t to t + τ and one is at t, which bounds each count
 * from below. A formula without negation that holds for these bounds holds in every execution.
 */
final class AnchorBounds {
  private final PlanCounts counts;
  private final Lasso lasso;
  private final int window;

  private AnchorBounds(Conjunct conjunct, int tau) {
    counts = conjunct.counts();
    lasso = TeamTimeline.of(counts.plan(), conjunct.robots()).lasso();
    window = Math.min(tau, lasso.length());
  }

  static boolean prove(Conjunct conjunct, int tau) {
    // The next letter may have the same anchor time, so the operand of X must hold now as well.
    Formula cautious =
        Rewriting.bottomUp(
            Rewriting.positive(conjunct.formula()),
            part ->
                Rewriting.is(Operator.NEXT, part)
                    ? Operator.AND.of(part.operands().get(0), part)
                    : part);
    AnchorBounds bounds = new AnchorBounds(conjunct, tau);
    return LassoEvaluator.evaluate(cautious, bounds.lasso, leaf -> bounds.surely((Count) leaf))[0];
  }

  private boolean[] surely(Count count) {
    Contributions contributions = counts.of(Counter.of(count));
    int[] least = new int[lasso.length()];
    for (Share share : contributions.varying()) {
      int stretch = 0;
      for (int time = least.length - 1 + window; time >= 0; time--) {
        stretch = share.holdsThroughout(time) ? stretch + 1 : 0;
        if (stretch > window) {
          least[time]++;
        }
      }
    }
    boolean[] values = new boolean[least.length];
    for (int time = 0; time < values.length; time++) {
      values[time] =
          contributions.fixed() + least[time] >= count.minimum()
              || (count.minimum() == 1 && holdsForTheAnchor(contributions, time));
    }
    return values;
  }

  /** Some robot is at the anchor time, but any might be the one. */
  private boolean holdsForTheAnchor(Contributions contributions, int time) {
    return contributions.varying().size() == counts.teamSize()
        && contributions.count(share -> share.holdsThroughout(time)) == counts.teamSize();
  }
}
