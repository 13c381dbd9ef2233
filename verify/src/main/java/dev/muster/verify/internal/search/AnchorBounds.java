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
import java.util.stream.IntStream;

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
    boolean[] values = new boolean[lasso.length()];
    for (int time = 0; time < values.length; time++) {
      values[time] = leastCount(contributions, time) >= count.minimum();
    }
    return values;
  }

  private int leastCount(Contributions contributions, int time) {
    int least = contributions.count(share -> holdsInWindow(share, time));
    boolean anchorAddsOne =
        contributions.varying().size() == counts.teamSize()
            && least == 0
            && contributions.count(share -> share.holdsThroughout(time)) == counts.teamSize();
    return anchorAddsOne ? 1 : least;
  }

  private boolean holdsInWindow(Share share, int time) {
    return IntStream.rangeClosed(time, time + window).allMatch(share::holdsThroughout);
  }
}
