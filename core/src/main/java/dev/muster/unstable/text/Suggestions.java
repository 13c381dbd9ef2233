package dev.muster.unstable.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Advice for a misspelt name. */
public final class Suggestions {
  private Suggestions() {}

  /** Proposes the nearest known name, or lists the known ones when none is near. */
  public static String advice(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "The scenario defines none.";
    }
    return nearest(typed, known)
        .map(name -> "Did you mean " + Words.quote(name) + "?")
        .orElseGet(() -> "Use " + Words.any(known) + ".");
  }

  public static Optional<String> nearest(String typed, Collection<String> known) {
    int tolerance = typed.length() < 3 ? 0 : Math.min(3, (typed.length() + 1) / 3);
    String wanted = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> editDistance(wanted, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> Math.abs(name.length() - typed.length()) <= tolerance)
        .filter(name -> distance.applyAsInt(name) <= tolerance)
        .min(Comparator.comparingInt(distance));
  }

  /** Insertions, deletions, replacements and swaps of neighbours, each costing one. */
  private static int editDistance(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
