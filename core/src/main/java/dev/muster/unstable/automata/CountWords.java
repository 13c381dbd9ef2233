package dev.muster.unstable.automata;

import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;

/** Tells the value of a counter. */
public final class CountWords {
  private CountWords() {}

  /** "1 to 4 robots satisfy west", "at most 1 robot satisfies west". */
  public static String describe(Counter counter, int least, int most) {
    if (least == most) {
      return describe(counter, most);
    }
    return (least == 0 ? "at most " : Numbers.grouped(least) + " to ") + describe(counter, most);
  }

  /** "3 robots satisfy bridge", "no robot of scouts satisfies F goal". */
  public static String describe(Counter counter, int count) {
    return "%s%s %s %s"
        .formatted(
            count == 0 ? "no robot" : Words.count(count, "robot"),
            counter.group().isTeam() ? "" : " of " + counter.group().name(),
            count <= 1 ? "satisfies" : "satisfy",
            counter.inner());
  }
}
