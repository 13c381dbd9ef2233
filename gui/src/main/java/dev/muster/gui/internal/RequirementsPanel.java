package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Verdict;
import dev.muster.unstable.text.Words;
import dev.muster.world.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each requirement's verdict and counts. Where rows do not fit, those with a fault come first. */
record RequirementsPanel(Canvas canvas, RunState state) {
  private static final double HEADING = 24;
  private static final double FULL_ROW = 41;
  private static final double SHORT_ROW = 22;
  private static final double INDENT = 24;
  private static final double VERDICT_WIDTH = 64;

  private record Row(String name, String formula, Verdict verdict, String counts) {}

  /** The height at which every row shows its formula. */
  static double fullHeight(Scenario scenario) {
    return HEADING + FULL_ROW * rowCount(scenario);
  }

  static double shortHeight(Scenario scenario) {
    return HEADING + SHORT_ROW * rowCount(scenario);
  }

  private static int rowCount(Scenario scenario) {
    return scenario.mission().size() + (scenario.avoidsCollisions() ? 1 : 0);
  }

  /** A list that is cut short goes round as it is scrolled. */
  void paint(Box box, int scrolledRows) {
    canvas.text("Requirements", Theme.STRONG, Theme.TEXT, box.x(), box.y() + 9);
    List<Row> rows = rows();
    double room = box.height() - HEADING + 0.5;
    boolean full = rows.size() * FULL_ROW <= room;
    double height = full ? FULL_ROW : Math.max(SHORT_ROW, Math.min(28, room / rows.size()));
    int shown =
        rows.size() * SHORT_ROW <= room ? rows.size() : (int) Math.max(0, room / height - 1);
    if (shown < rows.size()) {
      rows.sort(Comparator.comparing(row -> !row.verdict.isFault()));
      Collections.rotate(rows, -scrolledRows);
      String rest =
          Canvas.fit(summary(rows.subList(shown, rows.size())), Theme.SMALL, box.width() - INDENT);
      canvas.text(
          rest,
          Theme.SMALL,
          Theme.MUTED,
          box.x() + INDENT,
          box.y() + HEADING + (shown + 0.5) * height);
    }
    for (int index = 0; index < shown; index++) {
      Box row = new Box(box.x(), box.y() + HEADING + index * height, box.width(), height);
      paintRow(rows.get(index), row, full);
    }
  }

  private static String summary(List<Row> hidden) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    hidden.forEach(row -> counts.merge(row.verdict, 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach((verdict, count) -> parts.add(count + " more " + Words.keyword(verdict)));
    return String.join(", ", parts);
  }

  private void paintRow(Row row, Box box, boolean full) {
    Color colour = Symbols.colourOf(row.verdict);
    if (row.verdict.isFault()) {
      canvas.fill(Canvas.rectangle(box, 0), Theme.faded(colour, 0.08));
    }
    canvas.rule(box.x(), box.y(), box.right(), box.y(), Theme.RULE);
    double y = full ? box.y() + 13 : box.centre().y();
    double left = box.x() + INDENT;
    double right = box.right() - 3;
    Symbols.verdict(canvas, new Point(box.x() + 10, y), 7, row.verdict);
    canvas.textEndingAt(Words.keyword(row.verdict), Theme.SMALL_STRONG, colour, right, y);
    String name = Canvas.fit(row.name, Theme.BODY, right - VERDICT_WIDTH - left);
    double nameEnd = canvas.text(name, Theme.BODY, Theme.TEXT, left, y);
    if (full) {
      String counts = Canvas.fit(row.counts, Theme.SMALL, 0.62 * (right - left));
      double start = canvas.textEndingAt(counts, Theme.SMALL, Theme.TEXT, right, y + 17);
      String formula = Canvas.fit(row.formula, Theme.SMALL, start - left - 12);
      canvas.text(formula, Theme.SMALL, Theme.MUTED, left, y + 17);
    } else {
      String counts = Canvas.fit(row.counts, Theme.SMALL, right - VERDICT_WIDTH - nameEnd - 10);
      canvas.textEndingAt(counts, Theme.SMALL, Theme.MUTED, right - VERDICT_WIDTH, y);
    }
  }

  private List<Row> rows() {
    Recording recording = state.recording();
    List<Row> rows = new ArrayList<>();
    for (Requirement requirement : recording.scenario().mission()) {
      String counts =
          recording.readings(rows.size(), state.time()).stream()
              .map(reading -> reading.counter() + ": " + reading.value())
              .collect(Collectors.joining(", "));
      Verdict verdict = recording.verdict(rows.size(), state.time());
      rows.add(new Row(requirement.name(), requirement.text(), verdict, counts));
    }
    if (recording.scenario().avoidsCollisions()) {
      boolean collided =
          state.faults().stream().anyMatch(fault -> fault.kind() == Fault.Kind.COLLISION);
      Verdict verdict = collided ? Verdict.VIOLATED : Verdict.HOLDING;
      rows.add(new Row("no collision", "collisions: avoid", verdict, ""));
    }
    return rows;
  }
}
