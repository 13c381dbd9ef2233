package dev.muster.gui.internal;

import static java.util.Objects.requireNonNull;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Points;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Swatch;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Trace;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Draws the robots, who waits for whom, and those behind a fault that has just happened. */
record RobotPainter(Ink ink, Scene scene, Camera camera, Moment moment) {
  private static final int MOST_ARROWS = 24;
  private static final int MOST_ARROWS_EACH = 4;
  private static final int MOST_TAGGED = 6;
  private static final int MOST_TAGGED_DOTS = 20;
  private static final double LEAST_FONT = 7;
  private static final double STEPS_A_FAULT_SHOWS = 1;

  /**
   * Draws the team.
   *
   * @param chosen robots whose names and waits are drawn however large the team is
   */
  void paint(Set<Integer> chosen) {
    Map<Integer, Pose> poses = new LinkedHashMap<>();
    moment.poses().forEach(pose -> poses.put(pose.robot(), pose));
    paintLosses();
    paintFaults(poses);
    paintWaits(poses, chosen);
    poses.values().forEach(this::paintRobot);
    List<Box> tags = new ArrayList<>();
    for (Pose pose : poses.values()) {
      if (chosen.contains(pose.robot()) || needsTag(pose)) {
        paintTag(pose, tags);
      }
    }
  }

  private void paintLosses() {
    for (Trace.Loss loss : moment.recording().trace().losses()) {
      if (moment.isLost(loss.robot())) {
        Pose pose = moment.recording().animation().poseOf(loss.robot(), moment.time());
        double radius = Math.max(9, Math.min(24, camera.radius(pose)));
        Symbols.cross(ink, camera.pixel(pose.point()), radius, Theme.of(swatchOf(pose)));
      }
    }
  }

  /** Faults come in bursts, of which the first tells most. */
  private void paintFaults(Map<Integer, Pose> poses) {
    double since = moment.time() - STEPS_A_FAULT_SHOWS * moment.recording().stepTime();
    List<Fault> recent =
        moment.faults().stream().filter(fault -> fault.time() >= since).limit(1).toList();
    double side = Math.max(6, 1.45 * camera.scale() * scene.robotRadius());
    recent.stream()
        .flatMap(fault -> fault.places().stream())
        .distinct()
        .map(place -> camera.pixel(scene.pointOf(place)))
        .forEach(centre -> Symbols.faultPlace(ink, centre, side));
    recent.stream()
        .flatMap(fault -> fault.robots().stream())
        .distinct()
        .map(robot -> poses.get(moment.indexOf(robot)))
        .filter(Objects::nonNull)
        .forEach(
            pose ->
                Symbols.faultRing(ink, camera.pixel(pose.point()), 1.2 * camera.radius(pose) + 6));
  }

  /** When there are too many waits to draw, each robot points at the nearest that it awaits. */
  private void paintWaits(Map<Integer, Pose> poses, Set<Integer> chosen) {
    List<Pose> waiting =
        poses.values().stream()
            .filter(pose -> moment.isWaiting(pose.robot()))
            .sorted(Comparator.comparing(pose -> !chosen.contains(pose.robot())))
            .limit(MOST_ARROWS)
            .toList();
    for (Pose waiter : waiting) {
      moment
          .awaitedBy(waiter.robot())
          .mapToObj(robot -> requireNonNull(poses.get(robot)))
          .sorted(Comparator.comparingDouble(it -> Points.distance(it.point(), waiter.point())))
          .limit(
              chosen.contains(waiter.robot())
                  ? MOST_ARROWS
                  : Math.min(MOST_ARROWS_EACH, MOST_ARROWS / waiting.size()))
          .forEach(awaited -> paintArrow(waiter, awaited));
    }
  }

  private void paintArrow(Pose waiter, Pose awaited) {
    Point from = camera.pixel(waiter.point());
    Point to = camera.pixel(awaited.point());
    double gap = camera.radius(awaited) + 5;
    double length = Points.distance(from, to);
    if (length > gap + camera.radius(waiter)) {
      Symbols.waitArrow(ink, from, Points.between(from, to, 1 - gap / length));
    }
  }

  private void paintRobot(Pose pose) {
    Point centre = camera.pixel(pose.point());
    double radius = camera.radius(pose);
    ink.fill(Ink.disc(centre, radius + Math.min(1.5, radius / 6)), Theme.CARD);
    // A team in step is all anchoring, and a ring around everyone would say nothing.
    if (moment.spread() > 0 && moment.isAnchoring(pose.robot())) {
      Symbols.anchorRing(ink, centre, radius);
    }
    ink.fill(Ink.disc(centre, radius), Theme.of(swatchOf(pose)));
    if (radius >= LEAST_FONT - 1) {
      String name = nameFits(pose) ? swatchOf(pose).name() : initials(swatchOf(pose).name());
      double size = fontSize(name, radius);
      if (size >= LEAST_FONT) {
        ink.centred(name, Theme.STRONG.deriveFont((float) size), Theme.CARD, centre);
      }
    }
    if (moment.isWaiting(pose.robot()) && radius >= 5) {
      Symbols.pause(ink, Points.around(centre, 1.1 * radius, 0.125), Math.min(8, 2 + radius / 4));
    }
  }

  private void paintTag(Pose pose, List<Box> taken) {
    String name = Ink.fit(swatchOf(pose).name(), Theme.SMALL_STRONG, 140);
    Point centre = camera.pixel(pose.point());
    for (int side : new int[] {-1, 1}) {
      Point at = new Point(centre.x(), centre.y() + side * (camera.radius(pose) + 14));
      Box extent = Ink.extent(name, Theme.SMALL_STRONG, at);
      if (taken.stream().noneMatch(extent::overlaps)) {
        taken.add(extent);
        ink.tag(name, Theme.SMALL_STRONG, Theme.of(swatchOf(pose)), at);
        return;
      }
    }
  }

  /** Tags clutter the map, so only small teams get them, and fewer still if initials show. */
  private boolean needsTag(Pose pose) {
    boolean blank = fontSize(initials(swatchOf(pose).name()), camera.radius(pose)) < LEAST_FONT;
    return moment.poses().size() <= (blank ? MOST_TAGGED_DOTS : MOST_TAGGED) && !nameFits(pose);
  }

  private boolean nameFits(Pose pose) {
    return fontSize(swatchOf(pose).name(), camera.radius(pose)) >= LEAST_FONT + 2;
  }

  private static double fontSize(String text, double radius) {
    double fitting = Theme.STRONG.getSize2D() * 1.8 * radius / Ink.width(text, Theme.STRONG);
    return Math.min(fitting, Math.min(18, 3 + 0.65 * radius));
  }

  /** "carrier12" becomes "c12". */
  private static String initials(String name) {
    return name.replaceFirst("^(\\D)\\D*(\\d*)$", "$1$2");
  }

  private Swatch swatchOf(Pose pose) {
    return scene.team().robots().get(pose.robot());
  }
}
