package dev.muster.experiments.internal.store;

import dev.muster.error.BadInputException;
import dev.muster.unstable.text.Words;

/** Part {@code index} of {@code count} equal parts of a campaign's runs, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard of(int index, int count) {
    Shard shard = new Shard(index, count);
    if (index < 1 || index > count) {
      throw new BadInputException(
          "--shard: " + Words.quote(shard.toString()) + " is no shard",
          "Write I/N with I from 1 to N, as in 3/8.");
    }
    return shard;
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
