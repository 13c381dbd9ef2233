package dev.muster.planner.internal.catl.motion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The motions, planned or reserved, of the robots at one altitude. */
final class MovingObstacles {
  private final double separation;

  /** By tick, then by robot. */
  private final Map<Integer, Map<Integer, List<LinearMotion>>> sweeps = new HashMap<>();

  MovingObstacles(double separation) {
    this.separation = separation;
  }

  /** Replaces what is known of the robot during the ticks of these sweeps. */
  void put(int robot, List<LinearMotion> motion) {
    motion.stream()
        .collect(Collectors.groupingBy(LinearMotion::tick))
        .forEach(
            (tick, during) ->
                sweeps.computeIfAbsent(tick, key -> new HashMap<>()).put(robot, during));
  }

  boolean isClear(int robot, List<LinearMotion> motion) {
    for (LinearMotion sweep : motion) {
      for (Map.Entry<Integer, List<LinearMotion>> other :
          sweeps.getOrDefault(sweep.tick(), Map.of()).entrySet()) {
        if (other.getKey() != robot
            && other.getValue().stream()
                .anyMatch(theirs -> sweep.closestApproach(theirs) < separation)) {
          return false;
        }
      }
    }
    return true;
  }
}
