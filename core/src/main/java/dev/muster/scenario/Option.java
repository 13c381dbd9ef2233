package dev.muster.scenario;

import dev.muster.formula.Formula;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An option that a planner declares. Scenario files are checked against it, and {@code muster
 * planners} prints it.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** What a scenario file may write for an option. */
  public enum Kind {
    WHOLE_NUMBER,
    POSITIVE_NUMBER,
    FLAG,
    TEXT,
    ARGUMENTS,
    CHOICE,
    FILE,
    FORMULA
  }

  private record Domain(Kind kind, int least, int most, List<String> choices) {
    static Domain of(Kind kind) {
      return new Domain(kind, 0, 0, List.of());
    }
  }

  private final String name;
  private final Class<T> type;
  private final Domain domain;
  private final String help;
  private final @Nullable T defaultValue;
  private final boolean required;

  private Option(String name, Class<T> type, Domain domain, String help) {
    this.name = name;
    this.type = type;
    this.domain = domain;
    this.help = help;
    this.defaultValue = null;
    this.required = false;
  }

  private Option(Option<T> base, @Nullable T defaultValue, boolean required) {
    this.name = base.name;
    this.type = base.type;
    this.domain = base.domain;
    this.help = base.help;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  public static Option<Integer> wholeNumber(String name, int least, int most, String help) {
    return new Option<>(
        name, Integer.class, new Domain(Kind.WHOLE_NUMBER, least, most, List.of()), help);
  }

  public static Option<Double> positiveNumber(String name, String help) {
    return new Option<>(name, Double.class, Domain.of(Kind.POSITIVE_NUMBER), help);
  }

  public static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, Boolean.class, Domain.of(Kind.FLAG), help);
  }

  public static Option<String> text(String name, String help) {
    return new Option<>(name, String.class, Domain.of(Kind.TEXT), help);
  }

  /** A list of at least one text. */
  public static Option<Arguments> arguments(String name, String help) {
    return new Option<>(name, Arguments.class, Domain.of(Kind.ARGUMENTS), help);
  }

  public static Option<String> choice(String name, List<String> choices, String help) {
    return new Option<>(
        name, String.class, new Domain(Kind.CHOICE, 0, 0, List.copyOf(choices)), help);
  }

  /** An existing file, written relative to the scenario. */
  public static Option<Path> file(String name, String help) {
    return new Option<>(name, Path.class, Domain.of(Kind.FILE), help);
  }

  /** A formula over the scenario's labels and groups. */
  public static Option<Formula> formula(String name, String help) {
    return new Option<>(name, Formula.class, Domain.of(Kind.FORMULA), help);
  }

  public Option<T> withDefault(T value) {
    return new Option<>(this, value, false);
  }

  public Option<T> required() {
    return new Option<>(this, null, true);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return domain.kind();
  }

  /** The lower bound of a whole number. */
  public int least() {
    return domain.least();
  }

  /** The upper bound of a whole number. */
  public int most() {
    return domain.most();
  }

  public List<String> choices() {
    return domain.choices();
  }

  /** What to write for this option, in words. */
  public String expected() {
    return switch (kind()) {
      case WHOLE_NUMBER ->
          "a whole number from " + Numbers.grouped(least()) + " to " + Numbers.grouped(most());
      case POSITIVE_NUMBER -> "a positive number";
      case FLAG -> "true or false";
      case TEXT -> "text";
      case ARGUMENTS -> "a list of texts";
      case CHOICE -> Words.any(choices());
      case FILE -> "a file";
      case FORMULA -> "a formula";
    };
  }

  public String help() {
    return help;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  public boolean isRequired() {
    return required;
  }

  T cast(Object value) {
    return type.cast(value);
  }
}
