package dev.muster.reports.internal.format;

import dev.muster.unstable.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Rows and cells that a spreadsheet reads as data. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** What a spreadsheet would take for the start of a formula. */
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r\\n]");

  private Csv() {}

  /** With its line break. Users' words must have gone through {@link #text}. */
  public static String row(List<?> cells) {
    try {
      StringBuilder row = new StringBuilder();
      FORMAT.printRecord(row, cells.toArray());
      return row.toString();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public static String number(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "";
  }

  public static String text(String value) {
    return FORMULA.matcher(value).find() ? "'" + value : value;
  }
}
