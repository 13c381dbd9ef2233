package dev.muster.verify.internal.search;

import java.util.List;
import java.util.stream.IntStream;

/** No robot gets more than τ steps ahead of another. */
final class SpreadRule implements CommitRule {
  private final int[] members;
  private final int tau;

  SpreadRule(int[] members, int tau) {
    this.members = members;
    this.tau = tau;
  }

  @Override
  public int[] members() {
    return members;
  }

  @Override
  public void restrict(int[] counters, boolean[] moving) {
    int anchorTime = Integer.MAX_VALUE;
    for (int member = 0; member < counters.length; member++) {
      anchorTime = Math.min(anchorTime, counters[member] + (moving[member] ? 1 : 0));
    }
    for (int member = 0; member < counters.length; member++) {
      moving[member] &= counters[member] + 1 - anchorTime <= tau;
    }
  }

  @Override
  public List<int[]> packs() {
    return List.of(IntStream.range(0, members.length).toArray());
  }

  @Override
  public int steadyFrom() {
    return 0;
  }
}
