package dev.muster.experiments.internal.store;

import dev.muster.error.BadInputException;
import dev.muster.unstable.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of {@code count} equal parts of a campaign's runs, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard: " + Words.quote(text) + " is no shard",
        "Write I/N with I from 1 to N, as in 3/8.");
  }

  public int firstRun(int runs) {
    return (int) ((long) runs * (index - 1) / count) + 1;
  }

  public int lastRun(int runs) {
    return (int) ((long) runs * index / count);
  }

  public String fileName() {
    return "shard-" + index + "-of-" + count + Journal.EXTENSION;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
