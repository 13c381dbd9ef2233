package dev.muster.planner.internal.optimal;

import dev.muster.error.LimitException;
import dev.muster.planning.Deadline;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;

/** Stops the building of a graph while there is still memory to say so. */
record SizeLimit(int states, long transitions, long heapBytes, Deadline deadline) {
  private static final int TRANSITIONS_PER_STATE = 25;

  /** What a state and a transition cost at the peak, with the copies that the search makes. */
  private static final int STATE_BYTES = 160;

  private static final int TRANSITION_BYTES = 56;

  private static final String ADVICE =
      " Use fewer robots or places, or a coarser planner.resolution; robots with the same world,"
          + " deviation and groups cost far less than different ones.";

  static SizeLimit of(int maxStates, Deadline deadline) {
    long transitions = (long) TRANSITIONS_PER_STATE * maxStates;
    return new SizeLimit(maxStates, transitions, Runtime.getRuntime().maxMemory(), deadline);
  }

  /** Throws a {@link LimitException} if a graph has grown too large or taken too long. */
  void checkSize(String graph, long stateCount, long transitionCount) {
    deadline.check();
    if (stateCount > states || transitionCount > transitions) {
      String size =
          stateCount > states
              ? Words.count(states, "state")
              : Words.count(transitions, "transition");
      throw new LimitException(
          graph + " has more than " + size + "." + ADVICE + " Or raise planner.maxStates.");
    }
  }

  /** Throws one if the graph, with the bytes that are held besides, is about to fill the heap. */
  void checkMemory(String graph, long stateCount, long transitionCount, long otherBytes) {
    if (stateCount * STATE_BYTES + transitionCount * TRANSITION_BYTES + otherBytes > heapBytes) {
      throw new LimitException(
          "%s outgrows the %s MB of memory at %s and %s.%s Or give Java more with -Xmx."
              .formatted(
                  graph,
                  Numbers.grouped(heapBytes >> 20),
                  Words.count(stateCount, "state"),
                  Words.count(transitionCount, "transition"),
                  ADVICE));
    }
  }
}
