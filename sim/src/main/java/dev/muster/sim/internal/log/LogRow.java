package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import java.util.List;
import java.util.regex.Pattern;

/** One row of a log, with its fields still text. */
record LogRow(Location line, LogColumns columns, List<String> cells, boolean hasDecimalCommas) {

  /** Such as 4,210, which is four thousand to some and four to others. */
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+");

  /** Empty if the field is absent. */
  String text(LogField field) {
    return columns.cell(field, cells);
  }

  /** The field with a point for its decimal mark. */
  String number(LogField field) {
    String text = text(field);
    return text.indexOf(',') >= 0 && (hasDecimalCommas || !GROUPED.matcher(text).matches())
        ? text.replace(',', '.')
        : text;
  }

  /** An error that underlines this field in the line. */
  BadInputException error(LogField field, String cause, String advice) {
    String text = text(field);
    int at = text.isEmpty() ? -1 : line.lineText().indexOf(text);
    return error(
        at < 0
            ? line
            : new Location(line.source(), line.line(), at + 1, text.length(), line.lineText()),
        cause,
        advice);
  }

  static BadInputException error(Location place, String cause, String advice) {
    return new BadInputException(new Problem(place, "", cause, advice));
  }
}
