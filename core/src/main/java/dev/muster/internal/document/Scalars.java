package dev.muster.internal.document;

import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Numbers and truth values from text, the same in every locale. */
final class Scalars {
  static final String DECIMAL_COMMA = "this looks like a number with a decimal comma";
  static final String POINT_ADVICE = "Write decimals with a point, as in 0.5.";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,99}\\.?\\d{0,400}+|\\.\\d{1,400}+)([eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}(_\\d{3}){1,6}");
  private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.]++,[\\d,.]++");

  /** Such as 10.000, which is ten thousand to some and ten to others. */
  private static final Pattern POINT_OR_SEPARATOR = Pattern.compile("[1-9]\\d{0,2}\\.000");

  private Scalars() {}

  static double number(Value value) {
    double number = Double.parseDouble(digits(value, "a number", () -> POINT_ADVICE));
    if (Math.abs(number) > InputLimits.MAGNITUDE) {
      throw value.error("this number is too large", "Use other units, to stay below 1e15.");
    }
    return number;
  }

  static long whole(Value value, long least, long most) {
    // A large plan has a million of these, so the advice is worded only for an error.
    Supplier<String> range =
        () ->
            "Use a whole number from "
                + Numbers.grouped(least)
                + " to "
                + Numbers.grouped(most)
                + ".";
    String digits = digits(value, "a whole number", range);
    if (POINT_OR_SEPARATOR.matcher(digits).matches()) {
      throw value.error(
          "the point in " + digits + " may be a thousands separator", "Write the digits alone.");
    }
    BigDecimal number = new BigDecimal(digits);
    if (number.stripTrailingZeros().scale() > 0) {
      throw value.error(digits + " is not a whole number", range.get());
    }
    if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw value.error(digits + " is too small", range.get());
    }
    if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw value.error(digits + " is past the limit of " + Numbers.grouped(most), range.get());
    }
    return number.longValueExact();
  }

  static boolean flag(Value value) {
    return switch (value.scalarText("true or false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw value.expected("true or false", "Write one of the two.");
    };
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static String digits(Value value, String kind, Supplier<String> advice) {
    String text = value.scalarText(kind);
    if (isNumber(text)) {
      return text;
    }
    if (GROUPED.matcher(text).matches()) {
      return text.replace("_", "");
    }
    if (WITH_COMMA.matcher(text).matches()) {
      throw value.error(
          Words.quote(text) + " has a decimal comma or a thousands separator",
          "Write decimals with a point and thousands with nothing, as in 0.5 and 1000.");
    }
    throw value.expected(kind, advice.get());
  }
}
