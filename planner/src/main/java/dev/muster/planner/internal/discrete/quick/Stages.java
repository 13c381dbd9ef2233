package dev.muster.planner.internal.discrete.quick;

import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A timetable for the stages of an outline. A stage is held for τ + 1 steps, so that every
 * execution sees it whole, and is followed by steps for travel to the next.
 */
final class Stages {
  private final Lasso outline;
  private final int hold;
  private final boolean parks;
  private final int[] travel;

  /** To park, the outline's loop must be one stage, and that becomes one step. */
  Stages(Lasso outline, int tau, boolean parks) {
    this.parks = parks;
    this.outline = outline;
    this.hold = tau + 1;
    this.travel = new int[outline.length()];
  }

  /** Makes sure that a robot has time for so many moves between a stage and the next. */
  void allowMoves(int stage, int moves) {
    travel[stage] = Math.max(travel[stage], moves - 1);
  }

  /** Gives more time to the travel before and after these steps. */
  void lengthenAround(BitSet steps) {
    BitSet tight = new BitSet();
    for (int stage = 0; stage < travel.length; stage++) {
      int next = outline.next(stage);
      tight.set(
          stage,
          !steps.get(begin(stage), begin(stage + 1)).isEmpty()
              || !steps.get(begin(next), begin(next) + hold).isEmpty());
    }
    tight.stream().forEach(stage -> travel[stage] += travel[stage] / 2 + 2 * hold);
  }

  Lasso lasso() {
    int prefix = begin(outline.prefix());
    return new Lasso(prefix, parks ? prefix + 1 : begin(outline.length()));
  }

  /**
   * Spreads what a robot must show at each stage over the steps.
   *
   * @param crossesAnyTime whether it may pass from one stage's vertices to the next's at any step
   *     of the travel, or only with the last
   */
  List<BitSet> stretch(List<BitSet> allowed, boolean crossesAnyTime) {
    List<BitSet> steps = new ArrayList<>();
    for (int stage = 0; stage < allowed.size(); stage++) {
      BitSet underWay = (BitSet) allowed.get(stage).clone();
      if (crossesAnyTime) {
        underWay.or(allowed.get(outline.next(stage)));
      }
      steps.addAll(Collections.nCopies(hold, allowed.get(stage)));
      steps.addAll(Collections.nCopies(travel[stage], underWay));
    }
    return steps.subList(0, lasso().length());
  }

  private int begin(int stage) {
    return stage * hold + Arrays.stream(travel, 0, stage).sum();
  }
}
