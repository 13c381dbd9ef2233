package dev.muster.unstable.space;

import dev.muster.world.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the numbered items whose bounds may lie near others, at a cost that follows how many do.
 */
public final class SpatialHash {
  /** A test of two numbered items. */
  public interface PairTest {
    boolean test(int one, int other);
  }

  private static final int BUCKETS_PER_ITEM = 4;
  private static final double ROUNDING = 1e-6;

  /** To look at so many items is quicker than to sort them into cells. */
  private static final int FEW = 10;

  private final double cellsPerUnit;
  private final int side;
  private final boolean isOneBucket;
  private final int[][] buckets;
  private final int[] sizes;
  private final int[] seen;
  private final IntArrayList found = new IntArrayList();
  private int search;

  /** The cells wrap around, so the floor may have any size. */
  public SpatialHash(int items, double cellSize) {
    cellsPerUnit = 1 / cellSize;
    isOneBucket = items <= FEW;
    side =
        isOneBucket
            ? 1
            : Integer.highestOneBit(
                2 * (int) Math.ceil(Math.sqrt((double) BUCKETS_PER_ITEM * items + 1)) - 1);
    buckets = new int[side * side][0];
    sizes = new int[buckets.length];
    seen = new int[items];
  }

  /**
   * For each item, those that pass a test with it, ascending.
   *
   * @param corners of each item
   * @param reach no items pass whose bounds lie further apart along an axis
   */
  public static int[][] touching(List<List<Point>> corners, double reach, PairTest test) {
    List<Bounds> bounds = corners.stream().map(Bounds::around).toList();
    double cell =
        Math.max(reach, bounds.stream().mapToDouble(Bounds::longerSide).average().orElse(0));
    SpatialHash hash = new SpatialHash(bounds.size(), cell > 0 ? cell : 1);
    IntStream.range(0, bounds.size()).forEach(item -> hash.add(item, bounds.get(item)));
    return IntStream.range(0, bounds.size())
        .mapToObj(
            item ->
                hash.near(bounds.get(item), reach + ROUNDING)
                    .intStream()
                    .filter(other -> test.test(item, other))
                    .sorted()
                    .toArray())
        .toArray(int[][]::new);
  }

  public void clear() {
    Arrays.fill(sizes, 0);
  }

  public void add(int item, Bounds bounds) {
    change(item, bounds, true);
  }

  public void remove(int item, Bounds bounds) {
    change(item, bounds, false);
  }

  public void move(int item, Bounds from, Bounds to) {
    if (!isOneBucket && !coverTheSameCells(from, to)) {
      remove(item, from);
      add(item, to);
    }
  }

  private boolean coverTheSameCells(Bounds one, Bounds other) {
    return cell(one.left()) == cell(other.left())
        && cell(one.right()) == cell(other.right())
        && cell(one.top()) == cell(other.top())
        && cell(one.bottom()) == cell(other.bottom());
  }

  private void change(int item, Bounds bounds, boolean adds) {
    long left = cell(bounds.left());
    long top = cell(bounds.top());
    long right = Math.min(cell(bounds.right()), left + side - 1);
    long bottom = Math.min(cell(bounds.bottom()), top + side - 1);
    for (long y = top; y <= bottom; y++) {
      for (long x = left; x <= right; x++) {
        int bucket = bucket(x, y);
        if (adds) {
          if (sizes[bucket] == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * sizes[bucket] + 4);
          }
          buckets[bucket][sizes[bucket]++] = item;
        } else {
          int at = 0;
          while (buckets[bucket][at] != item) {
            at++;
          }
          buckets[bucket][at] = buckets[bucket][--sizes[bucket]];
        }
      }
    }
  }

  /**
   * Each item within a distance of the bounds, and perhaps others, once. Valid until the next call.
   */
  public IntArrayList near(Bounds bounds, double distance) {
    if (isOneBucket) {
      found.size(sizes[0]);
      found.setElements(0, buckets[0], 0, sizes[0]);
      return found;
    }
    found.clear();
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      search = 1;
    }
    // This far takes in every cell, and an infinite distance would overflow.
    double reach = Math.min(distance, side / cellsPerUnit);
    long left = cell(bounds.left() - reach);
    long top = cell(bounds.top() - reach);
    long right = Math.min(cell(bounds.right() + reach), left + side - 1);
    long bottom = Math.min(cell(bounds.bottom() + reach), top + side - 1);
    for (long y = top; y <= bottom; y++) {
      for (long x = left; x <= right; x++) {
        int bucket = bucket(x, y);
        for (int at = 0; at < sizes[bucket]; at++) {
          int item = buckets[bucket][at];
          if (seen[item] != search) {
            seen[item] = search;
            found.add(item);
          }
        }
      }
    }
    return found;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate * cellsPerUnit);
  }

  private int bucket(long x, long y) {
    return (int) (y & (side - 1)) * side + (int) (x & (side - 1));
  }
}
