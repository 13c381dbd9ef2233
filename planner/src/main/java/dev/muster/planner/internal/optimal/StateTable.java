package dev.muster.planner.internal.optimal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Numbers team states in the order in which they are met, and keeps them packed into words. */
final class StateTable {
  private final int bits;
  private final int perWord;
  private final int slots;
  private final long[] packed;
  private final LongArrayList words = new LongArrayList();

  /** Open addressing: a state's number plus one, or zero. */
  private int[] buckets = new int[1 << 10];

  private int size;

  StateTable(int slots, int bits) {
    this.slots = slots;
    this.bits = bits;
    this.perWord = Long.SIZE / bits;
    this.packed = new long[(slots + perWord - 1) / perWord];
  }

  int size() {
    return size;
  }

  long bytes() {
    return (long) Long.BYTES * words.size() + (long) Integer.BYTES * buckets.length;
  }

  int numberOf(int[] state) {
    Arrays.fill(packed, 0);
    for (int slot = 0; slot < slots; slot++) {
      packed[slot / perWord] |= (long) state[slot] << (slot % perWord * bits);
    }
    int bucket = find(packed, 0);
    if (buckets[bucket] != 0) {
      return buckets[bucket] - 1;
    }
    words.addElements(words.size(), packed);
    buckets[bucket] = ++size;
    if (2 * size > buckets.length) {
      buckets = new int[2 * buckets.length];
      for (int number = 0; number < size; number++) {
        buckets[find(words.elements(), number * packed.length)] = number + 1;
      }
    }
    return size - 1;
  }

  int[] state(int number) {
    int[] state = new int[slots];
    for (int slot = 0; slot < slots; slot++) {
      long word = words.getLong(number * packed.length + slot / perWord);
      state[slot] = (int) ((word >>> (slot % perWord * bits)) & ((1L << bits) - 1));
    }
    return state;
  }

  /** The bucket that holds the state packed at this offset, or the free one where it belongs. */
  private int find(long[] source, int offset) {
    long hash = 0;
    for (int word = 0; word < packed.length; word++) {
      hash = HashCommon.murmurHash3(hash + source[offset + word]);
    }
    int bucket = (int) hash & (buckets.length - 1);
    while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, source, offset)) {
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    return bucket;
  }

  private boolean matches(int number, long[] source, int offset) {
    int start = number * packed.length;
    return Arrays.equals(
        words.elements(), start, start + packed.length, source, offset, offset + packed.length);
  }
}
