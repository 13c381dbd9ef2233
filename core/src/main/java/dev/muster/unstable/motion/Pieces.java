package dev.muster.unstable.motion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each track cut into equal shares of its step. Piece i of track t has the number t × count + i.
 */
final class Pieces {
  private final List<Bodies.Track> tracks;
  private final int[][] overlappingTracks;
  private final int count;
  private final int[][] overlapping;

  Pieces(Bodies bodies, int[][] overlappingTracks, int count) {
    tracks = bodies.tracks();
    this.overlappingTracks = overlappingTracks;
    this.count = count;
    overlapping = new int[tracks.size() * count][];
  }

  /** On each track. */
  int count() {
    return count;
  }

  int size() {
    return overlapping.length;
  }

  /** The pieces of moves that a piece overlaps, ascending. */
  int[] overlapping(int piece) {
    if (overlapping[piece] == null) {
      Bodies.Track track = tracks.get(piece / count);
      double from = (double) (piece % count) / count;
      IntArrayList found = new IntArrayList();
      for (int number : overlappingTracks[track.number]) {
        Bodies.Track other = tracks.get(number);
        if (other.moves() && track.overlaps(from, from + 1.0 / count, other, 0, 1)) {
          for (int i = 0; i < count; i++) {
            if (track.overlaps(
                from, from + 1.0 / count, other, (double) i / count, (i + 1.0) / count)) {
              found.add(number * count + i);
            }
          }
        }
      }
      overlapping[piece] = found.toIntArray();
    }
    return overlapping[piece];
  }

  boolean overlap(int piece, int other) {
    return Arrays.binarySearch(overlapping(piece), other) >= 0;
  }
}
