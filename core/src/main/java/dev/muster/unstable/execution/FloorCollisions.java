package dev.muster.unstable.execution;

import dev.muster.unstable.check.SweptFloor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collisions in continuous worlds, by the rule of {@link SweptFloor}. A check takes O(robots). */
final class FloorCollisions implements CollisionWatch {
  private static final int OFF_THE_FLOOR = -1;

  private final SweptFloor floor;
  private final int[] stepOf;

  FloorCollisions(SweptFloor floor, int robots) {
    this.floor = floor;
    this.stepOf = new int[robots];
    clear();
  }

  @Override
  public void clear() {
    Arrays.fill(stepOf, OFF_THE_FLOOR);
  }

  @Override
  public void move(int robot, int step) {
    stepOf[robot] = step;
  }

  @Override
  public void remove(int robot) {
    stepOf[robot] = OFF_THE_FLOOR;
  }

  @Override
  public @Nullable Collision check(int robot) {
    for (int other = 0; other < stepOf.length && stepOf[robot] != OFF_THE_FLOOR; other++) {
      if (other != robot
          && stepOf[other] != OFF_THE_FLOOR
          && floor.collide(robot, stepOf[robot], other, stepOf[other])) {
        return new Collision(robot, other, "sweep the same floor");
      }
    }
    return null;
  }
}
