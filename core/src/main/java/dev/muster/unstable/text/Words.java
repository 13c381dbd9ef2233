package dev.muster.unstable.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Phrases that messages share. */
public final class Words {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  public static String quote(String text) {
    boolean tooLong = text.length() > LONGEST_QUOTE;
    return '"' + (tooLong ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /** "1 robot", "1,200 robots". */
  public static String count(long amount, String noun) {
    return Numbers.grouped(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** "a, b and c"; a long list is cut short. */
  public static String all(Collection<String> items) {
    return join(items, "and");
  }

  /** "a, b or c"; a long list is cut short. */
  public static String any(Collection<String> items) {
    return join(items, "or");
  }

  /** How a user writes an enum constant: {@code PER_STEP} is "per-step". */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String join(Collection<String> items, String conjunction) {
    List<String> shown = new ArrayList<>(items.stream().limit(MOST_LISTED).toList());
    if (items.size() > MOST_LISTED) {
      shown.add(Numbers.grouped(items.size() - MOST_LISTED) + " more");
    }
    if (shown.size() <= 1) {
      return String.join("", shown);
    }
    String last = shown.remove(shown.size() - 1);
    return String.join(", ", shown) + " " + conjunction + " " + last;
  }
}
