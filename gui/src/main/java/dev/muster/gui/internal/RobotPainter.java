package dev.muster.gui.internal;

import static java.util.Objects.requireNonNull;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.NamedColour;
import dev.muster.reports.unstable.scene.Points;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Viewport;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Draws the robots, who waits for whom, and those behind a fault that has just happened. */
record RobotPainter(Canvas canvas, Scene scene, Viewport view, RunState state) {
  private static final int MOST_ARROWS = 24;
  private static final int MOST_ARROWS_EACH = 4;
  private static final int MOST_TAGGED = 6;
  private static final int MOST_TAGGED_DOTS = 20;
  private static final double LEAST_FONT = 7;
  private static final double STEPS_A_FAULT_SHOWS = 1;
  private static final Pattern NUMBERED_NAME = Pattern.compile("^(\\D)\\D*(\\d*)$");

  /**
   * Draws the team.
   *
   * @param chosen robots whose names and waits are drawn however large the team is
   */
  void paint(Set<Integer> chosen) {
    Map<Integer, Pose> poses = new LinkedHashMap<>();
    state.poses().forEach(pose -> poses.put(pose.robot(), pose));
    paintLosses();
    Optional<Fault> fault = recentFault();
    fault.ifPresent(this::paintFault);
    paintWaits(poses, chosen);
    poses.values().forEach(this::paintRobot);
    poses.values().forEach(this::paintActivity);
    fault
        .flatMap(state.recording().animation()::contactOf)
        .ifPresent(contact -> Symbols.contact(canvas, view.pixel(contact)));
    List<Box> tags = new ArrayList<>();
    for (Pose pose : poses.values()) {
      if (chosen.contains(pose.robot()) || needsTag(pose)) {
        paintTag(pose, tags);
      }
    }
  }

  private void paintLosses() {
    for (Trace.Loss loss : state.recording().trace().losses()) {
      if (state.isLost(loss.robot())) {
        Pose pose = state.recording().animation().poseOf(loss.robot(), state.time());
        double radius = Math.max(9, Math.min(24, radiusOf(pose)));
        Symbols.cross(canvas, view.pixel(pose.point()), radius, Theme.of(memberOf(pose)));
      }
    }
  }

  /** Faults come in bursts, of which the first tells most. */
  private Optional<Fault> recentFault() {
    double since = state.time() - STEPS_A_FAULT_SHOWS * state.recording().stepTime();
    return state.faults().stream().filter(it -> it.time() >= since).findFirst();
  }

  private void paintFault(Fault fault) {
    if (state.recording().animation().contactOf(fault).isEmpty()) {
      double side = Math.max(6, 1.45 * view.length(scene.robotRadius()));
      for (String place : new LinkedHashSet<>(fault.places())) {
        Symbols.faultPlace(canvas, view.pixel(scene.pointOf(place)), side);
      }
    }
    Set<String> concerned = Set.copyOf(fault.robots());
    for (Pose pose : state.poses()) {
      if (concerned.contains(memberOf(pose).name())) {
        Symbols.faultRing(canvas, view.pixel(pose.point()), 1.2 * radiusOf(pose) + 6);
      }
    }
  }

  /** When there are too many waits to draw, each robot points at the nearest that it awaits. */
  private void paintWaits(Map<Integer, Pose> poses, Set<Integer> chosen) {
    List<Pose> waiting =
        poses.values().stream()
            .filter(pose -> state.isWaiting(pose.robot()))
            .sorted(Comparator.comparing(pose -> !chosen.contains(pose.robot())))
            .limit(MOST_ARROWS)
            .toList();
    for (Pose waiter : waiting) {
      state
          .awaitedBy(waiter.robot())
          .mapToObj(robot -> requireNonNull(poses.get(robot)))
          .sorted(Comparator.comparingDouble(it -> Geometry.distance(it.point(), waiter.point())))
          .limit(
              chosen.contains(waiter.robot())
                  ? MOST_ARROWS
                  : Math.min(MOST_ARROWS_EACH, MOST_ARROWS / waiting.size()))
          .forEach(awaited -> paintArrow(waiter, awaited));
    }
  }

  private void paintArrow(Pose waiter, Pose awaited) {
    Point from = view.pixel(waiter.point());
    Point to = view.pixel(awaited.point());
    double gap = radiusOf(awaited) + 5;
    double length = Geometry.distance(from, to);
    if (length > gap + radiusOf(waiter)) {
      Symbols.waitArrow(canvas, from, Geometry.between(from, to, 1 - gap / length));
    }
  }

  private void paintRobot(Pose pose) {
    Point centre = view.pixel(pose.point());
    double radius = radiusOf(pose);
    if (!scene.hasBodies()) {
      canvas.fill(Canvas.disc(centre, radius + Math.min(1.5, radius / 6)), Theme.CARD);
    }
    // A team in step is all anchoring, and a ring around everyone would say nothing.
    if (state.spread() > 0 && state.isAnchoring(pose.robot())) {
      Symbols.anchorRing(canvas, centre, radius);
    }
    if (scene.hasBodies()) {
      paintBody(centre, view.length(pose.radius()), radius, Theme.of(memberOf(pose)));
    } else {
      canvas.fill(Canvas.disc(centre, radius), Theme.of(memberOf(pose)));
    }
    if (radius >= LEAST_FONT - 1) {
      String name = nameFits(pose) ? memberOf(pose).name() : initials(memberOf(pose).name());
      double size = fontSize(name, radius);
      if (size >= LEAST_FONT) {
        canvas.centred(name, Theme.STRONG.deriveFont((float) size), Theme.CARD, centre);
      }
    }
  }

  /** To scale, and thin enough that an overlap shows. A halo keeps a tiny one findable. */
  private void paintBody(Point centre, double radius, double mark, Color colour) {
    canvas.fill(Canvas.disc(centre, radius), Theme.faded(colour, 0.85));
    if (mark > radius) {
      canvas.stroke(Canvas.disc(centre, mark), colour, 0.8);
    }
  }

  private void paintActivity(Pose pose) {
    double radius = radiusOf(pose);
    Point corner = Points.around(view.pixel(pose.point()), 1.1 * radius, 0.125);
    double size = Math.min(8, 2 + radius / 4);
    if (state.isStalled(pose.robot())) {
      Symbols.stall(canvas, corner, size);
    } else if (state.isWaiting(pose.robot()) && radius >= 5) {
      Symbols.pause(canvas, corner, size);
    }
  }

  private void paintTag(Pose pose, List<Box> taken) {
    String name = Canvas.fit(memberOf(pose).name(), Theme.SMALL_STRONG, 140);
    Point centre = view.pixel(pose.point());
    for (int side : new int[] {-1, 1}) {
      Point at = new Point(centre.x(), centre.y() + side * (radiusOf(pose) + 14));
      Box extent = Canvas.extent(name, Theme.SMALL_STRONG, at);
      if (taken.stream().noneMatch(extent::overlaps)) {
        taken.add(extent);
        canvas.tag(name, Theme.SMALL_STRONG, Theme.of(memberOf(pose)), at);
        return;
      }
    }
  }

  /** Tags clutter the map, so only small teams get them, and fewer still if initials show. */
  private boolean needsTag(Pose pose) {
    if (state.poses().size() > MOST_TAGGED_DOTS) {
      return false;
    }
    boolean blank = fontSize(initials(memberOf(pose).name()), radiusOf(pose)) < LEAST_FONT;
    return (blank || state.poses().size() <= MOST_TAGGED) && !nameFits(pose);
  }

  private boolean nameFits(Pose pose) {
    return fontSize(memberOf(pose).name(), radiusOf(pose)) >= LEAST_FONT + 2;
  }

  private static double fontSize(String text, double radius) {
    double fitting = Theme.STRONG.getSize2D() * 1.8 * radius / Canvas.width(text, Theme.STRONG);
    return Math.min(fitting, Math.min(18, 3 + 0.65 * radius));
  }

  /** "carrier12" becomes "c12". */
  private static String initials(String name) {
    return NUMBERED_NAME.matcher(name).replaceFirst("$1$2");
  }

  private NamedColour memberOf(Pose pose) {
    return scene.team().robots().get(pose.robot());
  }

  private double radiusOf(Pose pose) {
    return view.robotRadius(pose.radius());
  }
}
