package dev.muster.verify.internal.synthesis;

import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.Bodies;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/** A robot at one local counter holds a place or some floor that another held no later. */
public record Overlap(int robot, int counter, int other, int otherCounter) {
  /**
   * What the robots hold, numbered from 0.
   *
   * @param held by robot and local counter; negative for nothing
   * @param rivals those that no other robot may hold at the same time
   */
  public record Shapes(int count, IntBinaryOperator held, IntFunction<int[]> rivals) {
    public static Shapes of(SweptFloor floor) {
      return new Shapes(floor.size(), floor::sweepOf, floor::overlapping);
    }

    public static Shapes of(Bodies bodies) {
      int[][] overlapping = bodies.overlapping();
      return new Shapes(
          overlapping.length,
          (robot, step) -> bodies.track(robot, step).number(),
          track -> overlapping[track]);
    }

    /** One kind of footprint. */
    public static Shapes of(Footprints footprints, IntBinaryOperator held) {
      return new Shapes(
          footprints.size(),
          held,
          own ->
              footprints.rival(own) == Footprints.NONE
                  ? new int[0]
                  : new int[] {footprints.rival(own)});
    }
  }

  /** How many steps late the other must be for the two to meet. */
  public int gap() {
    return counter - otherCounter;
  }

  /**
   * For each step of the prefix and two cycles, its overlaps with the last robot to hold each rival
   * shape. Those who held the same shape earlier overlap that robot in turn.
   */
  static void forEach(
      Shapes shapes,
      int robots,
      TeamTimeline timeline,
      Runnable checkDeadline,
      Consumer<Overlap> action) {
    int[] lastRobots = new int[shapes.count()];
    int[] lastTimes = new int[shapes.count()];
    Arrays.fill(lastTimes, -1);
    for (int time = 0; time < timeline.length() + timeline.cycle(); time++) {
      checkDeadline.run();
      int earliest = time < timeline.length() ? 0 : time - timeline.cycle();
      for (int robot = 0; robot < robots; robot++) {
        int shape = shapes.held().applyAsInt(robot, time);
        if (shape >= 0) {
          for (int rival : shapes.rivals().apply(shape)) {
            if (lastTimes[rival] >= earliest && lastRobots[rival] != robot) {
              action.accept(new Overlap(robot, time, lastRobots[rival], lastTimes[rival]));
            }
          }
          lastRobots[shape] = robot;
          lastTimes[shape] = time;
        }
      }
    }
  }

  /** The first of those with the smallest gap. */
  public static Optional<Overlap> nearest(
      Shapes shapes, int robots, TeamTimeline timeline, Runnable checkDeadline) {
    Overlap[] nearest = new Overlap[1];
    forEach(
        shapes,
        robots,
        timeline,
        checkDeadline,
        overlap -> {
          if (nearest[0] == null || overlap.gap() < nearest[0].gap()) {
            nearest[0] = overlap;
          }
        });
    return Optional.ofNullable(nearest[0]);
  }
}
