package dev.muster.verify.internal.search;

import java.util.List;

/**
 * Which joint commits some robots, the members, may make. Arrays are by position among the members.
 * A rule never forbids a commit because another robot has moved on.
 */
interface CommitRule {
  /** The members as indices into the team, ascending. */
  int[] members();

  /** Clears flags until those left are the largest set that may commit together. */
  void restrict(int[] counters, boolean[] moving);

  /**
   * Members that stay within a bounded distance of each other, and depend on no others for long.
   */
  List<int[]> packs();

  /** From this local counter on, the rule looks only at differences within a pack. */
  int steadyFrom();
}
