package dev.muster.cli.internal.shell;

import dev.muster.error.BadInputException;
import dev.muster.unstable.text.Numbers;

/** Checks on the values of flags. */
public final class Flags {
  private Flags() {}

  public static void requireAtLeast(long least, long value, String flag) {
    if (value < least) {
      throw new BadInputException(
          flag + ": " + value + " is too small", "Give " + least + " or more.");
    }
  }

  /** For probabilities and their like. */
  public static void requireBetween(double low, double high, double value, String flag) {
    if (!(low < value && value < high)) {
      throw new BadInputException(
          flag + ": " + value + " is out of range",
          "Give a number above " + Numbers.exact(low) + " and below " + Numbers.exact(high) + ".");
    }
  }
}
