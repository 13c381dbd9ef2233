package dev.muster.verify.internal.synthesis;

import dev.muster.unstable.graph.NodeHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * How far the others must have got, given how far one robot has: a vector clock that is filled in
 * only as far back as a question needs. Waits never lead to a later step, so a question about a
 * recent commit looks at the few robots nearby. As the robot advances, nothing is looked at twice.
 */
final class KnownProgress {
  private final WaitGraph graph;
  private final int grain;
  private final int[] known;
  private final IntArrayList touched = new IntArrayList();
  private int self;

  /** Stretches of routes whose waits are yet to be followed, latest first. */
  private NodeHeap open = new NodeHeap();

  /** For each stretch its robot, its last slot, and the slot before its first. */
  private final IntArrayList stretches = new IntArrayList();

  KnownProgress(WaitGraph graph) {
    this.graph = graph;
    grain = graph.grain();
    known = new int[graph.robots()];
  }

  /** Starts anew, for another robot or an earlier slot. */
  void forget() {
    touched.forEach(robot -> known[robot] = 0);
    touched.clear();
    stretches.clear();
    open = new NodeHeap();
  }

  /** The one robot has got this far. Its waits at later slots are never followed. */
  void advance(int robot, int slot) {
    self = robot;
    raise(robot, slot);
  }

  /** Takes it as given that another robot has got this far. */
  void assume(int robot, int slot) {
    if (robot != self) {
      raise(robot, slot);
    }
  }

  boolean includes(int robot, int slot) {
    int earliest = slot / grain * grain;
    while (known[robot] < slot && !open.isEmpty() && -open.leastKey() >= earliest) {
      follow(open.poll(), earliest);
    }
    return known[robot] >= slot;
  }

  private void raise(int robot, int slot) {
    if (slot > known[robot]) {
      if (known[robot] == 0) {
        touched.add(robot);
      }
      open.add(-slot, stretches.size());
      stretches.add(robot);
      stretches.add(slot);
      stretches.add(known[robot]);
      known[robot] = slot;
    }
  }

  /** Follows the waits of a stretch back to a slot or to the start of a lap, and keeps the rest. */
  private void follow(int stretch, int earliest) {
    WaitGraph.Row row = graph.row(stretches.getInt(stretch));
    int last = stretches.getInt(stretch + 1);
    int done = stretches.getInt(stretch + 2);
    int shift = last - row.route.positionOf(last);
    int first = Math.max(Math.max(done + 1, earliest), shift > 0 ? row.route.prefix() + shift : 0);
    int wait = row.lastUpTo(last - shift, grain);
    while (wait >= 0 && row.slots[wait] + shift >= first) {
      if (row.removed[wait]) {
        wait--;
      } else {
        assume(row.others[wait], row.targets[wait] + shift);
        wait = row.previous[wait];
      }
    }
    if (first - 1 > done) {
      stretches.set(stretch + 1, first - 1);
      open.add(1L - first, stretch);
    }
  }
}
