package dev.muster.planner.internal.catl;

import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import java.util.List;
import java.util.OptionalInt;

/**
 * What is settled for one robot before planning: its steps so far, one a tick, which bring it to a
 * vertex.
 *
 * @param lostAt the first tick at which it is gone, if it has failed
 */
record RobotHistory(List<Step> past, String vertex, OptionalInt lostAt) {
  static RobotHistory start(Robot robot) {
    return new RobotHistory(List.of(), robot.start(), OptionalInt.empty());
  }

  /** The tick at which the robot is at its vertex, free to go anywhere. */
  int freeAt() {
    return past.size();
  }

  boolean isLost() {
    return lostAt.isPresent();
  }
}
