package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import java.util.List;

/** The signals of counts. */
interface Census {
  /** Holds at step t only if one of the counts is reached whenever the anchor time is t. */
  int[] anyReached(List<Count> counts);
}
