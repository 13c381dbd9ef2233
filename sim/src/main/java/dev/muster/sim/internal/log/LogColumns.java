package dev.muster.sim.internal.log;

import dev.muster.error.Location;
import dev.muster.unstable.text.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Which column holds which field, by a header or by the keys of a JSON object. */
final class LogColumns {
  private final List<String> names;
  private final LogForm form;
  private final Map<LogField, List<Integer>> columns = new EnumMap<>(LogField.class);

  LogColumns(List<String> names, LogForm form) {
    this.names = names;
    this.form = form;
    for (LogField field : LogField.values()) {
      columns.put(field, field.columnsIn(names));
    }
    if (!has(LogField.TIME)) {
      columns.put(LogField.TIME, of(has(LogField.DATE) ? LogField.DATE : LogField.NANOSECONDS));
      columns.put(LogField.DATE, List.of());
    }
    if (!has(LogField.TIME)
        || !LogField.key(names.get(of(LogField.TIME).get(0)))
            .matches("(.*stamp|time)?sec(ond)?s?")) {
      columns.put(LogField.NANOSECONDS, List.of());
    }
  }

  /** Those of a log without a header, whose first row has this many cells. */
  static LogColumns usual(LogForm form, int cells) {
    return new LogColumns(
        form == LogForm.POSITIONS && cells > 3
            ? List.of("time", "robot", "x", "y")
            : List.of("time", "robot", Words.keyword(form.value())),
        form);
  }

  List<String> names() {
    return names;
  }

  boolean has(LogField field) {
    return !of(field).isEmpty();
  }

  private List<Integer> of(LogField field) {
    return columns.getOrDefault(field, List.of());
  }

  String cell(LogField field, List<String> cells) {
    List<Integer> found = of(field);
    return found.isEmpty() || found.get(0) >= cells.size() ? "" : cells.get(found.get(0));
  }

  private List<LogField> needed() {
    return form == LogForm.POSITIONS && !has(LogField.AT) && (has(LogField.X) || has(LogField.Y))
        ? List.of(LogField.TIME, LogField.ROBOT, LogField.X, LogField.Y)
        : List.of(LogField.TIME, LogField.ROBOT, form.value());
  }

  /** How many of the fields that a log needs are there. */
  long found() {
    return needed().stream().filter(this::has).count();
  }

  boolean isComplete() {
    return found() == needed().size();
  }

  void requireComplete(Location line) {
    for (LogField field : needed()) {
      if (!has(field)) {
        throw LogRow.error(
            line, "the header has no column " + Words.quote(Words.keyword(field)), advice());
      }
    }
  }

  void requireUnambiguous(Location line) {
    for (LogField field : needed()) {
      if (of(field).size() > 1) {
        String keyword = Words.quote(Words.keyword(field));
        throw LogRow.error(
            line,
            Words.all(of(field).stream().map(names::get).map(Words::quote).toList())
                + " could each be the column "
                + keyword,
            "Call exactly one column " + keyword + ".");
      }
    }
  }

  String advice() {
    return form == LogForm.COMMITS && (has(LogField.AT) || has(LogField.X))
        ? form.advice() + " For places or poses, use monitor SCENARIO --positions FILE."
        : form.advice();
  }
}
