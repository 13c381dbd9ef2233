package dev.muster.sim.internal.log;

import dev.muster.unstable.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column of a log can hold, with the names that fleets, ROS and spreadsheets give it. */
enum LogField {
  TIME(
      "time",
      "(.*stamp|time)?sec(ond)?s?",
      "(time|timestamp|datetime|.*headerstamp|stamp)" + LogField.UNIT,
      "(t|ts|clock|epoch|elapsed|(unix|epoch|elapsed|ros|sim|log|event)time(stamp)?|timeofday|dateandtime)"
          + LogField.UNIT),
  NANOSECONDS("(.*stamp|time)?(nanosec|nsec|nanosecond|nano)s?"),
  DATE("date", "day"),
  ROBOT(
      "robot(id|name)?",
      "(agent|vehicle|agv|amr|bot|drone|uav)(id|name)?",
      ".*robot(id|name)?",
      "serialnumber|name|namespace",
      "id",
      ".*childframeid",
      ".*frameid"),
  STEP("step", "step(id|index|no|nr|number|count)|(plan|local|step)?counter|planstep", ".*step"),
  ARRIVED("arrived" + LogField.UNIT),
  AT("at", "(place|vertex|node|location|cell|waypoint)(id|name)?|lastnodeid", "pos(ition)?"),
  X("x(m)?", ".*(position|translation)x", ".*(pos|pose|location|point)x|xpos(ition)?"),
  Y("y(m)?", ".*(position|translation)y", ".*(pos|pose|location|point)y|ypos(ition)?");

  private static final String UNIT =
      "(in)?([mun]?s|(milli|micro|nano|[mun])?sec(ond)?s?|millis|micros|nanos|min|utc|iso|local)?";
  private static final Pattern DECORATION =
      Pattern.compile("^field\\.|(?<=.)[(\\[].*[)\\]]|[^\\p{L}\\d]");

  /** The likeliest first. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Pattern> spellings;

  LogField(String... spellings) {
    this.spellings = Stream.of(spellings).map(Pattern::compile).toList();
  }

  /** The columns that fit best: none, one, or several that fit equally well. */
  List<Integer> columnsIn(List<String> header) {
    List<Integer> found = where(header, Words.keyword(this)::equalsIgnoreCase);
    List<String> keys = header.stream().map(LogField::key).toList();
    for (int i = 0; found.isEmpty() && i < spellings.size(); i++) {
      found = where(keys, spellings.get(i).asMatchPredicate());
    }
    return found;
  }

  /** A column's name without case, punctuation and a unit in brackets. */
  static String key(String name) {
    return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static List<Integer> where(List<String> names, Predicate<String> fits) {
    return IntStream.range(0, names.size()).filter(i -> fits.test(names.get(i))).boxed().toList();
  }
}
