package dev.muster.sim.internal.log;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Counts the days from a log's first date. Only differences matter, so 3/2/2026 needs no guess
 * until the date changes; then the order of day and month is the one that keeps the log shorter.
 */
final class LogDates {
  private static final Pattern PARTS = Pattern.compile("[-/., ]+");

  private final List<Optional<LocalDate>> first = new ArrayList<>();
  private final boolean[] ruledOut = new boolean[2];
  private String lastText = "";
  private long lastDays;

  /** Nothing if the text is no date. */
  Optional<Long> daysSinceFirst(String text) {
    if (text.equals(lastText)) {
      return Optional.of(lastDays);
    }
    List<Optional<LocalDate>> readings = List.of(read(text, true), read(text, false));
    if (readings.stream().allMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    if (first.isEmpty()) {
      first.addAll(readings);
    }
    List<Long> days = new ArrayList<>();
    for (int order = 0; order < readings.size(); order++) {
      if (!ruledOut[order] && readings.get(order).isPresent() && first.get(order).isPresent()) {
        days.add(readings.get(order).get().toEpochDay() - first.get(order).get().toEpochDay());
      }
    }
    Optional<Long> nearest = days.stream().min(Comparator.comparingLong(Math::abs));
    if (nearest.isPresent()) {
      lastText = text;
      lastDays = nearest.get();
      for (int order = 0; order < readings.size(); order++) {
        ruledOut[order] |= readings.get(order).isEmpty();
      }
    }
    return nearest;
  }

  private static Optional<LocalDate> read(String text, boolean dayFirstIfUnclear) {
    List<String> parts = PARTS.splitAsStream(text).toList();
    if (parts.size() != 3) {
      return Optional.empty();
    }
    try {
      if (parts.get(0).matches("\\d{4}")) {
        return Optional.of(date(parts.get(0), parts.get(1), parts.get(2)));
      }
      boolean dayFirst = isName(parts.get(1)) || (!isName(parts.get(0)) && dayFirstIfUnclear);
      return Optional.of(
          date(parts.get(2), parts.get(dayFirst ? 1 : 0), parts.get(dayFirst ? 0 : 1)));
    } catch (DateTimeException | NumberFormatException noDate) {
      return Optional.empty();
    }
  }

  private static boolean isName(String part) {
    return part.matches("[A-Za-z]{3,}");
  }

  private static LocalDate date(String year, String month, String day) {
    int monthNumber =
        Stream.of(Month.values())
            .filter(each -> isName(month) && each.name().startsWith(month.toUpperCase(Locale.ROOT)))
            .findFirst()
            .map(Month::getValue)
            .orElseGet(() -> Integer.parseInt(month));
    return LocalDate.of(
        Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
        monthNumber,
        Integer.parseInt(day));
  }
}
