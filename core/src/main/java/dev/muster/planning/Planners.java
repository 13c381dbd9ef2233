package dev.muster.planning;

import dev.muster.error.BadInputException;
import dev.muster.internal.text.Suggestions;
import dev.muster.internal.text.Words;
import dev.muster.scenario.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The planners that scenarios can name. */
public final class Planners {
  private final Map<String, Planner> byName = new TreeMap<>();

  private Planners(Iterable<? extends Planner> planners) {
    planners.forEach(planner -> byName.put(planner.name(), planner));
  }

  /** Those that the class path offers through {@link ServiceLoader}. */
  public static Planners installed() {
    return new Planners(ServiceLoader.load(Planner.class));
  }

  /** These and one more, which replaces any of the same name. */
  public Planners with(Planner planner) {
    return new Planners(Stream.concat(all().stream(), Stream.of(planner)).toList());
  }

  /** These and the planners in a directory of jars, which must have names of their own. */
  public Planners withPlugins(Path directory) {
    Planners extended = this;
    for (Planner plugin : PluginJars.load(directory)) {
      if (extended.find(plugin.name()).isPresent()) {
        throw new BadInputException(
            "a plugin in "
                + directory
                + " is called "
                + Words.quote(plugin.name())
                + ", like another planner",
            "Rename it, or remove one of the two.");
      }
      extended = extended.with(plugin);
    }
    return extended;
  }

  /** In the order of their names. */
  public List<Planner> all() {
    return List.copyOf(byName.values());
  }

  public Optional<Planner> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The planner of that name; there being none is bad input. */
  public Planner get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "no planner is called " + Words.quote(name),
                    Suggestions.advice(name, byName.keySet())));
  }

  /** A planner's own options, then those that every planner has. */
  public static List<Option<?>> optionsOf(Planner planner) {
    List<Option<?>> options = new ArrayList<>(planner.options());
    options.add(Planner.TIME_LIMIT);
    options.add(Planner.SYNCHRONIZE);
    return List.copyOf(options);
  }
}
