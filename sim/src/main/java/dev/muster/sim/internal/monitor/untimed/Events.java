package dev.muster.sim.internal.monitor.untimed;

import java.util.function.IntConsumer;

/** Under event observation, a robot shows its labels only in the letter in which it commits. */
final class Events {
  private Worklist committing;
  private Worklist committedBefore;

  Events(int robots) {
    committing = new Worklist(robots);
    committedBefore = new Worklist(robots);
  }

  void clear() {
    committing.clear();
    committedBefore.clear();
  }

  void commit(int robot) {
    committing.add(robot);
  }

  /** Hides the robots that committed in the last letter and not in this one. */
  void endLetter(IntConsumer hide) {
    Worklist stale = committedBefore;
    for (int position = 0; position < stale.size(); position++) {
      if (!committing.contains(stale.get(position))) {
        hide.accept(stale.get(position));
      }
    }
    stale.clear();
    committedBefore = committing;
    committing = stale;
  }
}
