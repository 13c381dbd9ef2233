package dev.muster.planner.internal.discrete.mapf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What one robot is to do: its legs in turn, and then rest on a target of the last.
 *
 * @param hold the steps for which it stands on each earlier target, so as to be seen there
 */
public record PathTask(Roads roads, List<PathLeg> legs, int hold) {
  public PathLeg last() {
    return legs.get(legs.size() - 1);
  }

  /** The size of its distance table. */
  long distances() {
    return (long) legs.size() * roads.size();
  }

  /** The same way to another place of rest. */
  public PathTask endingOn(BitSet target) {
    List<PathLeg> changed = new ArrayList<>(legs);
    changed.set(legs.size() - 1, last().to(target));
    return new PathTask(roads, changed, hold);
  }
}
