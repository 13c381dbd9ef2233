package dev.muster.sim.internal.referee;

import org.jspecify.annotations.Nullable;

/** Finds the first collision of a run. */
interface CollisionWatch {
  /** Two robots and what they did, such as "both hold 3,2". */
  record Collision(int robot, int other, String what) {}

  /** What all runs of one plan share. */
  interface Source {
    CollisionWatch newWatch();
  }

  /** Takes every robot off the floor. */
  void clear();

  void move(int robot, int step);

  void remove(int robot);

  /** Checks a robot that has moved, once all who commit with it have moved too. */
  @Nullable Collision check(int robot);
}
