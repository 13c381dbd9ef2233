package dev.muster.unstable.logic;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;

/** The number that one or more counts compare with their minimum. */
public record Counter(Formula inner, Group group) {
  public static Counter of(Count count) {
    return new Counter(count.inner(), count.group());
  }

  @Override
  public String toString() {
    return group.isTeam() ? inner.toString() : inner + " among " + group.name();
  }
}
