package dev.muster.sim.internal.log;

import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one log without rounding: numbers as they are, and the rest as seconds. */
final class LogTimes {
  static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<date>[^:]{6,30}?)(?:T|_|[,.]? +))?"
              + "(?<first>\\d{1,4}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d|60))?"
              + "(?:[.,](?<fraction>\\d{1,18}))?(?:\\h*(?<half>[AP])\\.?M\\.?)?"
              + " *(?<zone>[A-Z]{1,5})?"
              + "(?:(?<sign>[+-])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?(?: [A-Z]{3,5}|\\[.*])?");
  private static final Pattern NANOSECONDS = Pattern.compile("\\d{1,9}");
  private static final String NUMBERS = "a number";
  private static final double LARGEST = 1e30;
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;

  /** A time, and after how many seconds its clock begins again; 0 if it never does. */
  private record Reading(BigDecimal seconds, long period, String kind) {}

  private final LogDates dates = new LogDates();
  private final Map<Integer, BigDecimal> latestOfRobot = new HashMap<>();
  private String kind = "";
  private @Nullable BigDecimal first;
  private @Nullable BigDecimal previous;

  /** Whether the times so far are plain numbers. */
  boolean areNumbers() {
    return kind.equals(NUMBERS);
  }

  boolean haveDates() {
    return kind.startsWith("a date");
  }

  /**
   * A clock time falls on the day that puts it nearest to the robot's row before, so that midnight
   * is passed also where one robot's rows follow another's.
   */
  BigDecimal time(LogRow row, int robot) {
    Reading reading = read(row, LogField.TIME);
    BigDecimal time = reading.seconds();
    if (reading.period() > 0) {
      time = nearest(reading, robot < 0 ? previous : latestOfRobot.getOrDefault(robot, first));
      latestOfRobot.put(robot, time);
      first = first == null ? time : first;
      previous = time;
    }
    if (!row.columns().has(LogField.NANOSECONDS)) {
      return time;
    }
    String nanoseconds = row.text(LogField.NANOSECONDS);
    if (!NANOSECONDS.matcher(nanoseconds).matches()) {
      throw row.error(
          LogField.NANOSECONDS,
          Words.quote(nanoseconds) + " is no number of nanoseconds",
          "Write a whole number below 1000000000.");
    }
    return time.add(BigDecimal.valueOf(Long.parseLong(nanoseconds), 9));
  }

  /** The arrival in a row that has this time. */
  BigDecimal arrival(LogRow row, BigDecimal time) {
    return nearest(read(row, LogField.ARRIVED), time);
  }

  private static BigDecimal nearest(Reading reading, @Nullable BigDecimal reference) {
    if (reference == null || reading.period() == 0) {
      return reading.seconds();
    }
    long turns =
        Math.round(reference.subtract(reading.seconds()).doubleValue() / (double) reading.period());
    return reading.seconds().add(BigDecimal.valueOf(turns * reading.period()));
  }

  private Reading read(LogRow row, LogField field) {
    String text = row.number(field);
    Reading reading =
        parse(text, row.text(LogField.DATE))
            .orElseThrow(
                () ->
                    row.error(
                        field,
                        Words.quote(row.text(field)) + " is no time",
                        text.matches("\\d+,\\d+")
                            ? "Write a decimal point, not a decimal comma."
                            : "Write a number, a clock time such as 08:00:04.21, or a date such as 2026-03-02T08:00:04.21Z."));
    if (kind.isEmpty()) {
      kind = reading.kind();
    } else if (!kind.equals(reading.kind())) {
      throw row.error(
          field,
          "this time is " + reading.kind() + ", but the first is " + kind,
          "Write all times of a log in one way.");
    }
    return reading;
  }

  private Optional<Reading> parse(String text, String dateColumn) {
    if (NUMBER.matcher(text).matches()) {
      return Optional.of(new Reading(new BigDecimal(text), 0, NUMBERS))
          .filter(number -> Math.abs(number.seconds().doubleValue()) < LARGEST);
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Optional.empty();
    }
    String date = clock.group("date") == null ? dateColumn : clock.group("date");
    // A spreadsheet shows a time with a fraction as minutes and seconds, without the hour.
    boolean lacksHours = clock.group("third") == null && clock.group("fraction") != null;
    long whole =
        lacksHours
            ? 60 * part(clock, "first") + part(clock, "second")
            : HOUR * hour(clock) + 60 * part(clock, "second") + part(clock, "third");
    long offset = HOUR * part(clock, "hours") + 60 * part(clock, "minutes");
    BigDecimal seconds =
        BigDecimal.valueOf("-".equals(clock.group("sign")) ? whole + offset : whole - offset)
            .add(
                clock.group("fraction") == null
                    ? BigDecimal.ZERO
                    : new BigDecimal("." + clock.group("fraction")));
    if (lacksHours) {
      return Optional.of(new Reading(seconds, HOUR, "minutes and seconds"));
    }
    if (date.isEmpty()) {
      return Optional.of(new Reading(seconds, DAY, "a clock time" + zone(clock)));
    }
    return dates
        .daysSinceFirst(date)
        .map(
            days ->
                new Reading(
                    seconds.add(BigDecimal.valueOf(days * DAY)), 0, "a date" + zone(clock)));
  }

  private static long hour(Matcher clock) {
    String half = clock.group("half");
    long hour = part(clock, "first");
    return half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
  }

  /** A name such as CST stands for several offsets, so it is comparable only with itself. */
  private static String zone(Matcher clock) {
    String name = clock.group("zone");
    if (clock.group("sign") != null
        || (name != null && List.of("Z", "UTC", "GMT").contains(name.toUpperCase(Locale.ROOT)))) {
      return " with a zone";
    }
    return name == null ? " without a zone" : " in " + name;
  }

  private static long part(Matcher clock, String name) {
    String digits = clock.group(name);
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
