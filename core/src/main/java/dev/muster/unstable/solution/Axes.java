package dev.muster.unstable.solution;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order in which a file gives the two numbers of a cell. */
enum Axes {
  XY("x,y"),
  ROW_COLUMN("row,column");

  private static final Pattern DECLARATION =
      Pattern.compile(
          "# *+\\(?(?:(x *, *y|col(?:umn)? *, *row)|y *, *x|row *, *col(?:umn)?)(?: *, *t)?\\)?",
          Pattern.CASE_INSENSITIVE);

  private final String words;

  Axes(String words) {
    this.words = words;
  }

  /** What a comment such as {@code # x,y} says. */
  static Optional<Axes> declaredBy(String line) {
    Matcher declaration = DECLARATION.matcher(line);
    return declaration.matches()
        ? Optional.of(declaration.group(1) == null ? ROW_COLUMN : XY)
        : Optional.empty();
  }

  String declaration() {
    return "# " + words;
  }

  /** The name of the cell that is written so. Any other name stays as it is. */
  String place(String written) {
    int comma = written.indexOf(',');
    return this == XY || comma < 0
        ? written
        : written.substring(comma + 1) + "," + written.substring(0, comma);
  }

  @Override
  public String toString() {
    return words;
  }
}
