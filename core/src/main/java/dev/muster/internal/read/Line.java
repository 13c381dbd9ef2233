package dev.muster.internal.read;

import dev.muster.error.BadInputException;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of a map or a grid that is not blank, without the white space around it.
 *
 * @param offset where it begins in the text that it came from
 * @param errors makes errors that point into that text
 */
record Line(String text, int offset, Line.Errors errors) {
  interface Errors {
    BadInputException at(int offset, int length, String cause, String advice);
  }

  static List<Line> split(String text, Errors errors) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int lineBreak = text.indexOf('\n', start);
      int end = lineBreak < 0 ? text.length() : lineBreak;
      String line = text.substring(start, end).stripLeading();
      if (!line.isEmpty()) {
        lines.add(new Line(line.stripTrailing(), end - line.length(), errors));
      }
      if (lines.size() > InputLimits.VALUES) {
        throw errors.at(
            start,
            1,
            "there are more lines than the limit of " + Numbers.grouped(InputLimits.VALUES),
            "Check that it is the file you meant.");
      }
      start = end + 1;
    }
    return lines;
  }

  /** The number of characters, as people count them. */
  int width() {
    return text.codePointCount(0, text.length());
  }

  BadInputException error(String cause, String advice) {
    return errors.at(offset, text.length(), cause, advice);
  }

  BadInputException errorAt(int column, String cause, String advice) {
    return errors.at(offset + text.offsetByCodePoints(0, column), 1, cause, advice);
  }
}
