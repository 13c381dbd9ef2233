package dev.muster.formula;

import java.util.regex.Pattern;

/** Holds for a robot that is at a place with this label. */
public record Label(String name) implements Formula {
  private static final Pattern NEEDS_NO_QUOTES =
      Pattern.compile("(?!(?:[XFGUWRV]|true|false)$)[\\p{L}_][\\p{L}\\p{N}_]*");

  @Override
  public String toString() {
    return quoteIfNeeded(name);
  }

  static String quoteIfNeeded(String name) {
    if (NEEDS_NO_QUOTES.matcher(name).matches()) {
      return name;
    }
    return name.contains("\"") ? "'" + name + "'" : '"' + name + '"';
  }
}
