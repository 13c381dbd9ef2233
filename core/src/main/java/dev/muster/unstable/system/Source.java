package dev.muster.unstable.system;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import java.nio.file.Path;
import java.util.Map;

/** A user's text under its name. Lines are counted only when an error needs them. */
public final class Source {
  private final String name;
  private final String text;

  /** Many errors may lie on one very long line, which they then share. */
  private final Map<Integer, String> linesByStart = new java.util.concurrent.ConcurrentHashMap<>();

  public Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** The text of a plan or a solution, which may be far larger than a scenario. */
  public static Source ofPlan(Path file) {
    int most =
        OutputFile.isMarked(file) ? InputLimits.OWN_PLAN_MEGABYTES : InputLimits.PLAN_MEGABYTES;
    return new Source(file.toString(), TextFile.read(file, most));
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The stretch that begins at this offset, cut off at the end of its line. */
  public Location locate(int offset, int length) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int line = 1;
    for (int end = text.indexOf('\n'); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) {
      line++;
    }
    String lineText = linesByStart.computeIfAbsent(lineStart, this::lineFrom);
    int underlined = Math.max(1, Math.min(length, lineStart + lineText.length() - at));
    return new Location(name, line, at - lineStart + 1, underlined, lineText);
  }

  public BadInputException error(int offset, int length, String cause, String advice) {
    return new BadInputException(new Problem(locate(offset, length), "", cause, advice));
  }

  private String lineFrom(int start) {
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }
}
