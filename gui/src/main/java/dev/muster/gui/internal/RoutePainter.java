package dev.muster.gui.internal;

import dev.muster.plan.Plan;
import dev.muster.reports.unstable.scene.Leg;
import dev.muster.reports.unstable.scene.Points;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.world.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Draws where robots have been, where they go next, and where they will wait for others. */
record RoutePainter(Ink ink, Scene scene, Camera camera, Moment moment) {
  private static final int MOST_WITH_ROUTES = 50;
  private static final int MOST_WITH_DIAMONDS = 100;
  private static final int MOST_WITH_TRAILS = 500;
  private static final int STEPS_AHEAD = 4;
  private static final int MOST_STEPS_AHEAD = 500;
  private static final int MOST_DIAMONDS = 30;
  private static final double STEPS_BEHIND = 2.5;
  private static final int TRAIL_PIECES = 6;

  /**
   * Draws for the whole team as much as its size leaves readable.
   *
   * @param chosen robots whose whole lap is drawn
   */
  void paint(Set<Integer> chosen) {
    int size = moment.poses().size();
    for (Pose pose : moment.poses()) {
      int robot = pose.robot();
      if (size <= MOST_WITH_TRAILS || chosen.contains(robot)) {
        paintTrail(robot);
      }
      if (chosen.contains(robot)) {
        paintRoute(robot, lapAhead(robot), 1.6);
      } else if (size <= MOST_WITH_ROUTES) {
        paintRoute(robot, STEPS_AHEAD, 1);
      }
    }
  }

  void paintSynchronizationPoints(Set<Integer> chosen) {
    int size = moment.poses().size();
    for (Pose pose : moment.poses()) {
      if (size <= MOST_WITH_DIAMONDS || chosen.contains(pose.robot())) {
        paintDiamonds(pose.robot(), Math.max(1, MOST_DIAMONDS / size));
      }
    }
  }

  private int lapAhead(int robot) {
    return Math.min(MOST_STEPS_AHEAD, moment.planOf(robot).routes().get(robot).steps().size());
  }

  /** Pieces that all end at the robot, so that the trail grows denser towards it. */
  private void paintTrail(int robot) {
    double now = position(robot);
    for (int piece = 1; piece <= TRAIL_PIECES; piece++) {
      double share = (double) piece / TRAIL_PIECES;
      ink.stroke(
          Ink.line(way(robot, Math.max(0, now - STEPS_BEHIND * share), now)),
          Theme.faded(colourOf(robot), 0.1),
          radius() * (0.85 - 0.5 * share));
    }
  }

  private void paintRoute(int robot, int steps, double emphasis) {
    List<Point> way = way(robot, position(robot), moment.counter(robot) + 1.0 + steps);
    // Dashes start at the far end, where they stay put as the robot moves.
    Collections.reverse(way);
    double width = emphasis * Math.max(1.2, Math.min(2.6, radius() / 7));
    ink.dash(Ink.line(way), Theme.faded(colourOf(robot), 0.8), width, 0.2 * width);
  }

  private void paintDiamonds(int robot, int most) {
    double turns = 0.125 + (double) robot / scene.team().robots().size();
    Plan plan = moment.planOf(robot);
    LongStream.rangeClosed(moment.counter(robot) + 1, moment.counter(robot) + lapAhead(robot))
        .filter(step -> moment.isSynchronizationPoint(robot, step))
        .mapToObj(step -> camera.pixel(Leg.standingPoint(scene, plan, robot, step)))
        .distinct()
        .limit(most)
        .forEach(
            point ->
                Symbols.diamond(
                    ink,
                    Points.around(point, radius() + 5, turns),
                    Math.max(4, Math.min(8, 0.45 * radius())),
                    colourOf(robot)));
  }

  /** The counter, plus the share of the next step that is done. */
  private double position(int robot) {
    return (double) moment.counter(robot) + moment.departure(robot).progressAt(moment.time());
  }

  private List<Point> way(int robot, double from, double to) {
    List<Point> points = new ArrayList<>();
    Plan plan = moment.planOf(robot);
    for (long step = (long) from; (double) step < to; step++) {
      Leg leg = Leg.of(scene, plan, robot, step);
      points.addAll(camera.pixels(leg.part(from - (double) step, to - (double) step)));
    }
    return points;
  }

  private double radius() {
    return Math.max(camera.leastRadius(), moment.recording().animation().radius() * camera.scale());
  }

  private Color colourOf(int robot) {
    return Theme.of(scene.team().robots().get(robot));
  }
}
