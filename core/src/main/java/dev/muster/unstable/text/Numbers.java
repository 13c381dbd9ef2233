package dev.muster.unstable.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Every digit, with no exponent and no trailing zeros: 2, 0.125. */
  public static String exact(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** At most the given number of decimals, with no trailing zeros. */
  public static String rounded(double value, int decimals) {
    return exact(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }

  /** Exactly the given number of decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With thousands separators: 12,500. */
  public static String grouped(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
