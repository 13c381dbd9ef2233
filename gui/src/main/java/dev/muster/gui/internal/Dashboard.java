package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Point;
import java.util.List;
import java.util.Set;

/** Lays out and draws a show at one size. The window and the picture files both use it. */
final class Dashboard {
  private static final double MARGIN = 14;
  private static final double TITLE = 50;
  private static final double CLOCK_WIDTH = 170;

  private final Show show;
  private final Box page;
  private final Legend legend;
  private final Box legendBox;
  private final Box timeline;
  private final List<Lane> lanes;

  Dashboard(Show show, double width, double height) {
    this.show = show;
    page = new Box(0, 0, width, height);
    legend = new Legend(show);
    Box content = new Box(MARGIN, TITLE, width - 2 * MARGIN, height - TITLE - 8);
    double cardHeight = content.height() - legend.height(content.width()) - 8;
    legendBox = content.below(cardHeight + 8);
    double left = Math.max(0.45 * width, width - 760);
    timeline = new Box(left, 0, width - MARGIN - CLOCK_WIDTH - left, TITLE);
    int charts = 1 + show.recordings().stream().mapToInt(it -> it.charts().size()).max().orElse(0);
    lanes =
        content.above(cardHeight).columns(show.recordings().size(), MARGIN).stream()
            .map(card -> Lane.arrange(card, show, charts))
            .toList();
  }

  Box mapOf(int lane) {
    return lanes.get(lane).map();
  }

  Box timeline() {
    return timeline;
  }

  /** The time at a pixel column of the timeline. */
  double timeAt(double x) {
    return show.duration() * Math.max(0, Math.min(1, (x - timeline.x()) / timeline.width()));
  }

  void paint(Ink ink, double time) {
    paintPanels(ink, time, 0);
    for (int lane = 0; lane < lanes.size(); lane++) {
      Box map = mapOf(lane);
      Moment moment = show.recordings().get(lane).at(time);
      ink.within(map, () -> paintMap(ink, show.scene(), map, moment, Set.of()));
    }
  }

  /** Draws all but the maps. */
  void paintPanels(Ink ink, double time, int scrolledRows) {
    ink.fill(Ink.rectangle(page, 0), Theme.PAGE);
    paintTitle(ink);
    paintTimeline(ink, time);
    for (int lane = 0; lane < lanes.size(); lane++) {
      lanes
          .get(lane)
          .paint(ink, show.scene().team(), show.recordings().get(lane).at(time), scrolledRows);
    }
    legend.paint(ink, legendBox);
  }

  static Camera cameraFor(Scene scene, Box map) {
    return Camera.fitting(scene, map.grown(-6));
  }

  static void paintMap(Ink ink, Scene scene, Box map, Moment moment, Set<Integer> chosen) {
    Camera camera = cameraFor(scene, map);
    FloorPainter floor = new FloorPainter(ink, scene, camera);
    floor.paintGround();
    RoutePainter routes = new RoutePainter(ink, scene, camera, moment);
    routes.paint(chosen);
    floor.paintNames();
    routes.paintSynchronizationPoints(chosen);
    new RobotPainter(ink, scene, camera, moment).paint(chosen);
  }

  private void paintTitle(Ink ink) {
    String about =
        Words.count(show.scenario().robots().size(), "robot")
            + (show.recordings().get(0).isScripted()
                ? ""
                : "  ·  run %s  ·  seed %s"
                    .formatted(show.run(), show.scenario().simulation().seed()));
    double room = timeline.x() - MARGIN - Ink.width(about, Theme.BODY) - 40;
    String name = Ink.fit(show.scenario().name(), Theme.TITLE, room);
    double end = ink.text(name, Theme.TITLE, Theme.TEXT, MARGIN + 2, TITLE / 2);
    ink.text(about, Theme.BODY, Theme.MUTED, end + 14, TITLE / 2 + 2);
  }

  private void paintTimeline(Ink ink, double time) {
    Point now = onTimeline(time);
    ink.stroke(
        Ink.line(List.of(onTimeline(0), onTimeline(show.duration()))),
        Theme.faded(Theme.ROAD, 0.55),
        4);
    ink.stroke(Ink.line(List.of(onTimeline(0), now)), Theme.ACCENT, 4);
    for (int lane = 0; lane < lanes.size(); lane++) {
      Trace trace = show.recordings().get(lane).trace();
      double y = now.y() + (lane == 0 ? -12 : 12);
      for (Trace.Loss loss : trace.losses()) {
        Symbols.cross(ink, new Point(onTimeline(loss.time()).x(), y), 8, Theme.MUTED);
      }
      for (Trace.PlanChange change : trace.plans().subList(1, trace.plans().size())) {
        Symbols.replan(ink, new Point(onTimeline(change.time()).x(), y));
      }
      for (Fault fault : trace.result().faults()) {
        ink.fill(Ink.disc(new Point(onTimeline(fault.time()).x(), y), 3.5), Theme.BAD);
      }
    }
    ink.fill(Ink.disc(now, 7), Theme.ACCENT);
    ink.fill(Ink.disc(now, 3), Theme.CARD);
    String end = " of " + Numbers.rounded(show.duration(), 1);
    double x =
        ink.textEndingAt(end, Theme.BODY, Theme.MUTED, page.right() - MARGIN - 2, now.y() + 1);
    ink.textEndingAt("time " + Numbers.fixed(time, 2), Theme.HEADING, Theme.TEXT, x, now.y());
  }

  private Point onTimeline(double time) {
    double share = new Plot.Range(0, show.duration()).share(time);
    return new Point(timeline.x() + share * timeline.width(), timeline.centre().y());
  }
}
