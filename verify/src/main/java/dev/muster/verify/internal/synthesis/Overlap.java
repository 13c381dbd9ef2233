package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** In a continuous world, a robot at one local counter sweeps floor that another swept no later. */
public record Overlap(int robot, int counter, int other, int otherCounter) {
  /** For each step of the prefix and two cycles, its latest overlap with each other robot. */
  public static List<Overlap> all(
      SweptFloor floor, Plan plan, TeamTimeline timeline, Runnable checkDeadline) {
    List<Overlap> overlaps = new ArrayList<>();
    int robots = plan.routes().size();
    for (int time = 0; time < timeline.length() + timeline.cycle(); time++) {
      checkDeadline.run();
      int earliest = time < timeline.length() ? 0 : time - timeline.cycle();
      for (int robot = 0; robot < robots; robot++) {
        for (int other = 0; other < robots; other++) {
          new Overlap(robot, time, other, time)
              .latestSince(earliest, floor, plan)
              .ifPresent(overlaps::add);
        }
      }
    }
    return overlaps;
  }

  /** Whether the two robots really collide at these counters. */
  public boolean exists(SweptFloor floor, Plan plan) {
    return robot != other
        && floor.collide(
            robot, stepOf(plan, robot, counter), other, stepOf(plan, other, otherCounter));
  }

  private Optional<Overlap> latestSince(int earliest, SweptFloor floor, Plan plan) {
    return IntStream.iterate(otherCounter, time -> time >= earliest, time -> time - 1)
        .mapToObj(time -> new Overlap(robot, counter, other, time))
        .filter(overlap -> overlap.exists(floor, plan))
        .findFirst();
  }

  private static int stepOf(Plan plan, int robot, int counter) {
    return new Lasso(plan.prefix(), plan.routes().get(robot).steps().size()).positionOf(counter);
  }
}
