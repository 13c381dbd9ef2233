package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Swatch;
import dev.muster.scenario.Execution;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The key to the map: regions, groups of robots, and those marks that can occur in the show. */
final class Legend {
  private static final double LINE = 22;
  private static final double SIGN = 22;
  private static final double GAP = 16;
  private static final double WIDEST_NAME = 230;

  private record Entry(String name, BiConsumer<Ink, Point> sign) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend(Show show) {
    for (Swatch region : show.scene().legend()) {
      add(
          region.name(),
          (ink, at) ->
              ink.fill(Ink.rectangle(new Box(at.x(), at.y(), 0, 0).grown(7), 3), Theme.of(region)));
    }
    show.scene()
        .team()
        .groups()
        .forEach(
            group -> add(group.name(), (ink, at) -> ink.fill(Ink.disc(at, 7), Theme.of(group))));
    add(
        "route ahead",
        (ink, at) ->
            ink.dash(Ink.line(List.of(shifted(at, -8), shifted(at, 9))), Theme.MUTED, 2.2, 0.4));
    addMarks(show.recordings());
  }

  private void addMarks(List<Recording> recordings) {
    Set<Execution> executions = EnumSet.noneOf(Execution.class);
    recordings.forEach(recording -> executions.add(recording.strategy().strategy().execution()));
    if (recordings.stream().anyMatch(it -> it.trace().result().costs().maxSpread() > 0)) {
      add(
          "anchoring (furthest behind)",
          (ink, at) -> {
            ink.fill(Ink.disc(at, 5), Theme.ROAD);
            Symbols.anchorRing(ink, at, 5.5);
          });
    }
    if (executions.stream().anyMatch(execution -> execution != Execution.FREE)) {
      add("waiting", (ink, at) -> Symbols.pause(ink, at, 7));
    }
    if (!EnumSet.of(Execution.FREE, Execution.TIMETABLE).containsAll(executions)) {
      add("waits for", (ink, at) -> Symbols.waitArrow(ink, shifted(at, -11), shifted(at, 10)));
    }
    if (executions.contains(Execution.WAITS) || executions.contains(Execution.PERIODIC)) {
      add("synchronization point", (ink, at) -> Symbols.diamond(ink, at, 6, Theme.MUTED));
    }
    if (recordings.stream().anyMatch(recording -> !recording.trace().losses().isEmpty())) {
      add("failed robot", (ink, at) -> Symbols.cross(ink, at, 11, Theme.MUTED));
    }
    if (recordings.stream().anyMatch(recording -> recording.trace().plans().size() > 1)) {
      add("new plan", Symbols::replan);
    }
    if (recordings.stream().anyMatch(recording -> !recording.faults().isEmpty())) {
      add("in a fault", (ink, at) -> Symbols.faultRing(ink, at, 7));
      add("its last committed place", (ink, at) -> Symbols.faultPlace(ink, at, 7));
    }
  }

  private void add(String name, BiConsumer<Ink, Point> sign) {
    entries.add(new Entry(Ink.fit(name, Theme.SMALL, WIDEST_NAME), sign));
  }

  double height(double width) {
    List<Point> starts = flow(width);
    return starts.get(starts.size() - 1).y() + LINE / 2;
  }

  void paint(Ink ink, Box box) {
    List<Point> starts = flow(box.width());
    for (int index = 0; index < entries.size(); index++) {
      double x = box.x() + starts.get(index).x();
      double y = box.y() + starts.get(index).y();
      entries.get(index).sign.accept(ink, new Point(x + 9, y));
      ink.text(entries.get(index).name, Theme.SMALL, Theme.TEXT, x + SIGN, y);
    }
  }

  private List<Point> flow(double width) {
    List<Point> starts = new ArrayList<>();
    Point next = new Point(0, LINE / 2);
    for (Entry entry : entries) {
      double needed = SIGN + Ink.width(entry.name, Theme.SMALL);
      if (next.x() > 0 && next.x() + needed > width) {
        next = new Point(0, next.y() + LINE);
      }
      starts.add(next);
      next = shifted(next, needed + GAP);
    }
    return starts;
  }

  private static Point shifted(Point point, double dx) {
    return new Point(point.x() + dx, point.y());
  }
}
