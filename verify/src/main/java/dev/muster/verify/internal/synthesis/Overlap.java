package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** In a continuous world, a robot at one local counter sweeps floor that another swept no later. */
public record Overlap(int robot, int counter, int other, int otherCounter) {
  /**
   * For each step of the prefix and two cycles, its overlaps with the last robot to make each
   * sweep. Those who made the same sweep earlier overlap that robot in turn.
   */
  public static List<Overlap> all(
      SweptFloor floor, Plan plan, TeamTimeline timeline, Runnable checkDeadline) {
    List<Overlap> overlaps = new ArrayList<>();
    int[] lastRobots = new int[floor.size()];
    int[] lastTimes = new int[floor.size()];
    Arrays.fill(lastTimes, -1);
    for (int time = 0; time < timeline.length() + timeline.cycle(); time++) {
      checkDeadline.run();
      int earliest = time < timeline.length() ? 0 : time - timeline.cycle();
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        int sweep = floor.sweepOf(robot, time);
        for (int rival : floor.overlapping(sweep)) {
          if (lastTimes[rival] >= earliest && lastRobots[rival] != robot) {
            overlaps.add(new Overlap(robot, time, lastRobots[rival], lastTimes[rival]));
          }
        }
        lastRobots[sweep] = robot;
        lastTimes[sweep] = time;
      }
    }
    return overlaps;
  }
}
