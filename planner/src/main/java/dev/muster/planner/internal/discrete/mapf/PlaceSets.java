package dev.muster.planner.internal.discrete.mapf;

import java.util.BitSet;
import java.util.stream.Stream;

/** Operations on sets of places that leave their operands as they are. */
public final class PlaceSets {
  private PlaceSets() {}

  public static BitSet common(BitSet first, BitSet second) {
    return common(first, Stream.of(second));
  }

  public static BitSet common(BitSet first, Stream<BitSet> others) {
    BitSet common = (BitSet) first.clone();
    others.forEach(common::and);
    return common;
  }

  public static BitSet without(BitSet places, BitSet removed) {
    BitSet rest = (BitSet) places.clone();
    rest.andNot(removed);
    return rest;
  }

  public static boolean includes(BitSet all, BitSet some) {
    return without(some, all).isEmpty();
  }
}
