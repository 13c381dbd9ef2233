package dev.muster.gui.internal;

import dev.muster.planning.PlannedStrategy;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Team;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The card of one strategy: a heading, a headline, the map, the requirements and the charts.
 *
 * @param charts for the counters, then for each of the measurements' charts that there is room for
 */
record Lane(Box card, Box map, Box requirements, List<Box> charts) {
  private static final double PADDING = 14;
  private static final double HEADING = 40;
  private static final double HEADLINE = 42;
  private static final double GAP = 16;
  private static final double LEAST_CHART_HEIGHT = 125;
  private static final double LEAST_CHART_WIDTH = 250;

  /**
   * Puts the panels beside the map or below it, whichever leaves the map larger.
   *
   * @param chartCount with the counters' chart
   */
  static Lane arrange(Box card, Show show, int chartCount) {
    Box body = card.grown(-PADDING);
    body = body.below(HEADING + HEADLINE - PADDING + 12);
    Lane beside = beside(card, body, show, chartCount);
    Lane below = below(card, body, show, chartCount);
    double scaleBeside = Camera.fitting(show.scene(), beside.map).scale();
    return scaleBeside >= Camera.fitting(show.scene(), below.map).scale() ? beside : below;
  }

  private static Lane beside(Box card, Box body, Show show, int chartCount) {
    Box world = show.scene().bounds();
    double spare = body.width() - GAP - body.height() * world.width() / world.height();
    double width = Math.max(chartCount > 1 ? 420 : 340, Math.min(0.46 * body.width(), spare));
    Box side = body.rightOf(body.width() - width);
    double forList = side.height() - chartCount * (LEAST_CHART_HEIGHT + GAP);
    double full = RequirementsPanel.fullHeight(show.scenario());
    double brief = RequirementsPanel.shortHeight(show.scenario());
    double list = full <= forList ? full : brief;
    if (list > forList) {
      // The list must be cut anyway, so the charts come first.
      list = Math.min(brief, (chartCount > 1 ? 0.22 : 0.65) * side.height());
    }
    Box rest = side.below(list + GAP);
    int rows =
        (int) Math.max(1, Math.min(chartCount, (rest.height() + GAP) / (LEAST_CHART_HEIGHT + GAP)));
    return new Lane(
        card, body.leftOf(body.width() - width - GAP), side.above(list), stack(rest, rows));
  }

  /** The counters get less height than the measurements' charts, which have rows or keys. */
  private static List<Box> stack(Box box, int charts) {
    if (charts < 3) {
      return box.rows(charts, GAP);
    }
    double first = Math.max(100, 0.7 * box.height() / charts);
    List<Box> boxes = new ArrayList<>(List.of(box.above(first)));
    boxes.addAll(box.below(first + GAP / 2).rows(charts - 1, GAP / 2));
    return boxes;
  }

  private static Lane below(Box card, Box body, Show show, int chartCount) {
    int columns = (int) Math.max(1, Math.min(chartCount, body.width() / LEAST_CHART_WIDTH - 1));
    int rows = chartCount > columns ? 2 : 1;
    Box world = show.scene().bounds();
    double spare = body.height() - GAP - body.width() * world.height() / world.width();
    double wanted =
        Math.max(
            rows * (LEAST_CHART_HEIGHT + GAP) + 30, RequirementsPanel.shortHeight(show.scenario()));
    double height = Math.min(0.5 * body.height(), Math.max(wanted, spare));
    List<Box> cells = body.below(body.height() - height).columns(1 + columns, GAP);
    List<Box> charts = new ArrayList<>();
    for (int column = 1; column <= columns; column++) {
      boolean split = chartCount - charts.size() > columns - column + 1;
      charts.addAll(cells.get(column).rows(split ? 2 : 1, GAP / 2));
    }
    List<Box> first = cells.get(0).rows(charts.size() < chartCount ? 2 : 1, GAP / 2);
    charts.addAll(first.subList(1, first.size()));
    return new Lane(card, body.above(body.height() - height - GAP), first.get(0), charts);
  }

  /** Draws all but the map. */
  void paint(Ink ink, Team team, Moment moment, int scrolledRows) {
    ink.fill(Ink.rectangle(card, 10), Theme.CARD);
    ink.stroke(Ink.rectangle(card, 10), Theme.RULE, 1);
    paintHeading(ink, moment);
    paintHeadline(ink, Headline.of(moment));
    new RequirementsPanel(ink, moment).paint(requirements, scrolledRows);
    new CounterChart(ink, team, moment).paint(charts.get(0));
    Iterator<Box> boxes = charts.listIterator(1);
    moment
        .recording()
        .charts()
        .forEach(
            (title, points) -> {
              if (boxes.hasNext()) {
                new MeasurementChart(ink, team, moment).paint(boxes.next(), title, points);
              }
            });
  }

  private void paintHeading(Ink ink, Moment moment) {
    PlannedStrategy strategy = moment.recording().strategy();
    double y = card.y() + HEADING / 2 + 1;
    boolean hasLaps = strategy.plan().period() > 1;
    String state =
        (hasLaps ? "lap " + moment.lap() + "  ·  " : "")
            + "anchor time %s  ·  spread %s".formatted(moment.anchorTime(), moment.spread());
    double end = ink.textEndingAt(state, Theme.BODY, Theme.TEXT, card.right() - PADDING, y) - GAP;
    double x = card.x() + PADDING;
    String name = moment.recording().isScripted() ? "log" : strategy.name();
    x = ink.text(Ink.fit(name, Theme.HEADING, end - x), Theme.HEADING, Theme.TEXT, x, y);
    String execution = Ink.fit(execution(moment.recording()), Theme.BODY, end - x - 10);
    ink.text(execution, Theme.BODY, Theme.MUTED, x + 10, y + 1);
  }

  private static String execution(Recording recording) {
    if (recording.isScripted()) {
      return "every commit at the time that the file gives";
    }
    return switch (recording.strategy().strategy().execution()) {
      case FREE -> "nobody waits";
      case LOCKSTEP -> "all wait at every step";
      case BOUNDED -> "the spread is held within " + recording.strategy().tau();
      case PERIODIC -> "all wait once a lap";
      case WAITS -> "waits as planned";
      case PLUGIN -> "waits as " + recording.strategy().strategy().executionName() + " decides";
      case TIMETABLE -> "nobody is ahead of the timetable";
    };
  }

  private void paintHeadline(Ink ink, Headline headline) {
    Box box = new Box(card.x() + PADDING, card.y() + HEADING, card.width() - 2 * PADDING, HEADLINE);
    ink.fill(Ink.rectangle(box, 7), Theme.faded(Symbols.colourOf(headline.tone()), 0.09));
    Symbols.verdict(ink, new Point(box.x() + 20, box.centre().y()), 9, headline.tone());
    List<String> lines = Ink.wrap(headline.text(), Theme.BODY, box.width() - 48, 2);
    for (int line = 0; line < lines.size(); line++) {
      double y = box.centre().y() + 17 * (line - (lines.size() - 1) / 2.0);
      ink.text(lines.get(line), Theme.BODY, Theme.TEXT, box.x() + 38, y);
    }
  }
}
