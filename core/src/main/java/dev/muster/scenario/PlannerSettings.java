package dev.muster.scenario;

import dev.muster.error.BadInputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A planner's name and the values of its options. Strategies with equal settings share one plan.
 *
 * @param values by option name; an option at its default is left out
 */
public record PlannerSettings(String name, Map<String, Object> values) {
  public PlannerSettings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** The planner with every option at its default. */
  public PlannerSettings(String name) {
    this(name, Map.of());
  }

  /** The option's value, or its default, or nothing. */
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(values.get(option.name()))
        .map(option::cast)
        .or(option::defaultValue);
  }

  /** The value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the " + name + " planner needs " + option.name(), option.help()));
  }

  /** These settings with one value replaced, which must be of the option's type. */
  public PlannerSettings with(Option<?> option, Object value) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.put(option.name(), option.cast(value));
    option.defaultValue().ifPresent(fallback -> changed.remove(option.name(), fallback));
    return new PlannerSettings(name, changed);
  }
}
