package dev.muster.unstable.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable set of small whole numbers. */
final class Bits implements Comparable<Bits> {
  static final Bits NONE = new Bits(new long[0]);

  /** The last word is never zero, so equal sets have equal arrays. */
  private final long[] words;

  private Bits(long[] words) {
    this.words = words;
  }

  static Bits of(int member) {
    return range(member, member + 1);
  }

  static Bits range(int from, int toExclusive) {
    BitSet members = new BitSet();
    members.set(from, toExclusive);
    return new Bits(members.toLongArray());
  }

  boolean isEmpty() {
    return words.length == 0;
  }

  boolean contains(int member) {
    return (word(member >> 6) & (1L << member)) != 0;
  }

  boolean containsAll(Bits other) {
    for (int index = 0; index < other.words.length; index++) {
      if ((other.words[index] & ~word(index)) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean intersects(Bits other) {
    for (int index = 0; index < other.words.length; index++) {
      if ((other.words[index] & word(index)) != 0) {
        return true;
      }
    }
    return false;
  }

  Bits or(Bits other) {
    return containsAll(other) ? this : combine(other, (mine, theirs) -> mine | theirs);
  }

  Bits and(Bits other) {
    return other.containsAll(this) ? this : combine(other, (mine, theirs) -> mine & theirs);
  }

  int size() {
    int size = 0;
    for (long word : words) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** The members, ascending. */
  int[] toArray() {
    int[] members = new int[size()];
    int found = 0;
    for (int index = 0; index < words.length; index++) {
      for (long rest = words[index]; rest != 0; rest &= rest - 1) {
        members[found++] = index * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  /** Members 64 × index and up, as the bits of a word. */
  long word(int index) {
    return index < words.length ? words[index] : 0;
  }

  private Bits combine(Bits other, LongBinaryOperator operator) {
    int length = Math.max(words.length, other.words.length);
    while (length > 0 && operator.applyAsLong(word(length - 1), other.word(length - 1)) == 0) {
      length--;
    }
    long[] result = new long[length];
    for (int index = 0; index < length; index++) {
      result[index] = operator.applyAsLong(word(index), other.word(index));
    }
    return new Bits(result);
  }

  @Override
  public int compareTo(Bits other) {
    return Arrays.compare(words, other.words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
