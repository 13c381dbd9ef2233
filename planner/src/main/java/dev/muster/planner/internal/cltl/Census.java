package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import java.util.List;

/** The signals of counts. */
interface Census {
  /** Holds at step t only if one of the counts is reached whenever the anchor time is t. */
  int[] anyReached(List<Count> counts);

  /** Holds only if the count is reached in the first letter, where every robot is at step 0. */
  default int reachedAtFirst(Count count) {
    return anyReached(List.of(count))[0];
  }
}
