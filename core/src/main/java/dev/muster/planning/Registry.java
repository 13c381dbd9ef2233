package dev.muster.planning;

import dev.muster.error.BadInputException;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Plugins of one kind, by name. Immutable. */
final class Registry<T> {
  private final String kind;
  private final Function<T, String> nameOf;
  private final Map<String, T> byName = new LinkedHashMap<>();

  Registry(String kind, Function<T, String> nameOf) {
    this.kind = kind;
    this.nameOf = nameOf;
  }

  /** Each replaces any of the same name. */
  Registry<T> with(Iterable<? extends T> plugins) {
    Registry<T> extended = new Registry<>(kind, nameOf);
    extended.byName.putAll(byName);
    plugins.forEach(plugin -> extended.byName.put(nameOf.apply(plugin), plugin));
    return extended;
  }

  Registry<T> withNew(List<T> plugins, Path directory) {
    Registry<T> extended = this;
    for (T plugin : plugins) {
      if (extended.find(nameOf.apply(plugin)).isPresent()) {
        throw new BadInputException(
            "a plugin in "
                + directory
                + " is called "
                + Words.quote(nameOf.apply(plugin))
                + ", like another "
                + kind,
            "Rename it, or remove one of the two.");
      }
      extended = extended.with(List.of(plugin));
    }
    return extended;
  }

  List<T> all() {
    return List.copyOf(byName.values());
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }
}
