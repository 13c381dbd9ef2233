package dev.muster.planner.internal.discrete.mapf;

import java.util.BitSet;

/**
 * A part of a robot's way: it keeps to the allowed places until it enters a target. The sets are
 * never changed.
 */
public record PathLeg(BitSet allowed, BitSet target) {
  public PathLeg to(BitSet otherTarget) {
    return new PathLeg(allowed, otherTarget);
  }
}
