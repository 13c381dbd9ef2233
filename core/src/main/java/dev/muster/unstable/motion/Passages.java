package dev.muster.unstable.motion;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Who last passed each piece, as robots make their pieces one at a time. */
final class Passages {
  private final Pieces pieces;
  private final int[] robots;
  private final int[] steps;

  /** When each piece was last passed, counted in passages from 1. */
  private final long[] turns;

  private final int[] lastPieceOf;
  private final long[] lastTurnOf;
  private final IntArrayList rivals = new IntArrayList();
  private final IntArrayList awaited = new IntArrayList();
  private long turn;

  Passages(Pieces pieces, int teamSize) {
    this.pieces = pieces;
    robots = new int[pieces.size()];
    steps = new int[pieces.size()];
    turns = new long[pieces.size()];
    lastPieceOf = new int[teamSize];
    lastTurnOf = new long[teamSize];
  }

  int robot(int piece) {
    return robots[piece];
  }

  int step(int piece) {
    return steps[piece];
  }

  void pass(int robot, int piece, int step) {
    robots[piece] = robot;
    steps[piece] = step;
    turns[piece] = ++turn;
    lastPieceOf[robot] = piece;
    lastTurnOf[robot] = turn;
  }

  /**
   * The pieces whose last passage, from some step on, a robot must await before it enters this one.
   * It need not where it, or another that it awaits, had to wait for that passage already.
   */
  int[] toAwait(int robot, int piece, int earliestStep) {
    rivals.clear();
    for (int rival : pieces.overlapping(piece)) {
      if (turns[rival] > 0 && steps[rival] >= earliestStep) {
        rivals.add(rival);
      }
    }
    awaited.clear();
    for (int index = 0; index < rivals.size(); index++) {
      int rival = rivals.getInt(index);
      if (robots[rival] != robot
          && !(turns[rival] < lastTurnOf[robot] && pieces.overlap(lastPieceOf[robot], rival))
          && !isFollowed(rival)) {
        awaited.add(rival);
      }
    }
    return awaited.toIntArray();
  }

  private boolean isFollowed(int piece) {
    for (int index = 0; index < rivals.size(); index++) {
      int later = rivals.getInt(index);
      if (turns[later] > turns[piece]
          && (robots[later] == robots[piece] || pieces.overlap(later, piece))) {
        return true;
      }
    }
    return false;
  }
}
