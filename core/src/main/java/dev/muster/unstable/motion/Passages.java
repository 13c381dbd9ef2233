package dev.muster.unstable.motion;

import java.util.stream.IntStream;

/** Who last passed each piece, as robots make their pieces one at a time. */
final class Passages {
  private final Pieces pieces;
  private final int[] robots;
  private final int[] steps;

  /** When each piece was last passed, counted in passages from 1. */
  private final long[] turns;

  private final int[] lastPieceOf;
  private final long[] lastTurnOf;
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
    int[] rivals =
        IntStream.of(pieces.overlapping(piece))
            .filter(rival -> turns[rival] > 0 && steps[rival] >= earliestStep)
            .toArray();
    return IntStream.of(rivals)
        .filter(rival -> robots[rival] != robot)
        .filter(
            rival ->
                !(turns[rival] < lastTurnOf[robot] && pieces.overlap(lastPieceOf[robot], rival)))
        .filter(rival -> !isFollowed(rival, rivals))
        .toArray();
  }

  private boolean isFollowed(int piece, int[] candidates) {
    for (int later : candidates) {
      if (turns[later] > turns[piece]
          && (robots[later] == robots[piece] || pieces.overlap(later, piece))) {
        return true;
      }
    }
    return false;
  }
}
