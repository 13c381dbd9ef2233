package dev.muster.planner.internal.discrete.alone;

import dev.muster.planner.internal.discrete.mapf.DistanceTable;
import dev.muster.planner.internal.discrete.team.StepGraph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A short order in which to visit many regions, by iterated local search on the distances between
 * them. It reverses or moves a part of the order while that helps, shakes it up, and begins again.
 */
final class VisitOrder {
  /** In distances added up. */
  private static final long WORK = 40_000_000;

  private static final int MOST_SHAKES = 200;

  private final int[] marks;
  private final List<DistanceTable> tables;
  private final long[][] between;

  VisitOrder(OwnProduct product, int[] marks, boolean inLoop) {
    this.marks = marks;
    List<BitSet> regions = Arrays.stream(marks).mapToObj(m -> product.carrying(m, inLoop)).toList();
    tables =
        regions.stream()
            .map(region -> DistanceTable.to(product.roads(), product.usable(inLoop), region))
            .toList();
    between = regions.stream().map(region -> distancesFrom(region)).toArray(long[][]::new);
  }

  /** The marks in the order of a round, which begins with the given one of them. */
  int[] roundFrom(int mark) {
    int[] order = improve(this::lengthOfRound, WORK);
    int first = 0;
    while (marks[order[first]] != mark) {
      first++;
    }
    int shift = first;
    return IntStream.range(0, order.length)
        .map(i -> marks[order[(i + shift) % order.length]])
        .toArray();
  }

  /**
   * The marks in the order of a way from a place, for one of so many robots that share the work.
   */
  int[] wayFrom(int place, int robots) {
    long[] fromStart = distancesFrom(StepGraph.only(place));
    int[] order = improve(way -> fromStart[way[0]] + lengthOfWay(way), WORK / robots);
    return Arrays.stream(order).map(i -> marks[i]).toArray();
  }

  private long[] distancesFrom(BitSet region) {
    return tables.stream()
        .mapToLong(to -> region.stream().map(at -> to.distance(0, at)).min().orElse(0))
        .toArray();
  }

  private long lengthOfRound(int[] order) {
    return lengthOfWay(order) + between[order[order.length - 1]][order[0]];
  }

  private long lengthOfWay(int[] order) {
    long length = 0;
    for (int i = 1; i < order.length; i++) {
      length += between[order[i - 1]][order[i]];
    }
    return length;
  }

  private int[] improve(ToLongFunction<int[]> length, long work) {
    SplittableRandom random = new SplittableRandom(1);
    int size = marks.length;
    int[] best = descend(IntStream.range(0, size).toArray(), length);
    for (long i = Math.min(MOST_SHAKES, work / (4L * size * size * size)); i > 0; i--) {
      int[] cuts = random.ints(3, 0, size + 1).sorted().toArray();
      int[] other = descend(exchanged(best, cuts[0], cuts[1], cuts[2]), length);
      best = length.applyAsLong(other) <= length.applyAsLong(best) ? other : best;
    }
    return best;
  }

  private static int[] descend(int[] first, ToLongFunction<int[]> length) {
    int[] best = first;
    long least = length.applyAsLong(best);
    for (long before = Long.MAX_VALUE; least < before; ) {
      before = least;
      for (int from = 0; from < best.length; from++) {
        for (int to = from + 2; to <= best.length; to++) {
          int[] reversed = best.clone();
          IntArrays.reverse(reversed, from, to);
          for (int[] other :
              List.of(
                  reversed,
                  exchanged(best, from, from + 1, to),
                  exchanged(best, from, to - 1, to))) {
            if (length.applyAsLong(other) < least) {
              least = length.applyAsLong(other);
              best = other;
            }
          }
        }
      }
    }
    return best;
  }

  /** With the parts before and after the middle in each other's place. */
  private static int[] exchanged(int[] order, int from, int middle, int to) {
    int[] other = order.clone();
    System.arraycopy(order, middle, other, from, to - middle);
    System.arraycopy(order, from, other, from + to - middle, middle - from);
    return other;
  }
}
