package dev.muster.planner.internal.discrete.alone;

/**
 * How far a search has come in gathering some marks. It starts in layer 0, and has them all in the
 * last. Either each subset has a layer, or the marks count only in the order given.
 */
final class Layers {
  private final int[] marks;
  private final boolean inOrder;

  private Layers(int[] marks, boolean inOrder) {
    this.marks = marks;
    this.inOrder = inOrder;
  }

  static Layers inAnyOrder(int... marks) {
    return new Layers(marks, false);
  }

  static Layers inOrder(int... marks) {
    return new Layers(marks, true);
  }

  /** How many marks can be had in any order, by a search of no more than so many nodes. */
  static int mostInAnyOrder(int productSize, int mostNodes) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(2, mostNodes / productSize));
  }

  int last() {
    return inOrder ? marks.length : (1 << marks.length) - 1;
  }

  int after(int layer, long seen) {
    int next = layer;
    if (inOrder) {
      while (next < marks.length && (seen >> marks[next] & 1) != 0) {
        next++;
      }
      return next;
    }
    for (int i = 0; i < marks.length; i++) {
      next |= (int) (seen >> marks[i] & 1) << i;
    }
    return next;
  }

  long gathered(int layer) {
    long gathered = 0;
    for (int i = 0; i < marks.length; i++) {
      gathered |= (inOrder ? i < layer : (layer >> i & 1) != 0) ? 1L << marks[i] : 0;
    }
    return gathered;
  }
}
