package dev.muster.sim.internal.monitor.untimed;

/** Distinct small numbers in the order in which they were added, without allocation. */
final class Worklist {
  private final int[] members;
  private final boolean[] present;
  private int size;

  Worklist(int bound) {
    members = new int[bound];
    present = new boolean[bound];
  }

  void add(int member) {
    if (!present[member]) {
      present[member] = true;
      members[size++] = member;
    }
  }

  void addEveryNumber() {
    for (int member = 0; member < members.length; member++) {
      add(member);
    }
  }

  boolean contains(int member) {
    return present[member];
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  /** Removes a member and puts the last one in its place. */
  void removeAt(int position) {
    present[members[position]] = false;
    members[position] = members[--size];
  }

  void clear() {
    while (size > 0) {
      present[members[--size]] = false;
    }
  }
}
