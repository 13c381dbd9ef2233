package dev.muster.reports.internal.text;

/** Shortens users' text to what a place has room for. */
public final class Ellipsis {
  private static final String MARK = "...";

  private Ellipsis() {}

  /** Drops the middle, since names often differ only at the end. */
  public static String middle(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int tail = (longest - MARK.length()) / 2;
    return text.substring(0, longest - MARK.length() - tail)
        + MARK
        + text.substring(text.length() - tail);
  }
}
