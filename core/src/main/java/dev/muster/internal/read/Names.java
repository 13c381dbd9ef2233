package dev.muster.internal.read;

import dev.muster.internal.document.Value;
import java.util.LinkedHashSet;
import java.util.Set;

/** Sets of labels or groups, in the order in which they were written. */
final class Names {
  private Names() {}

  /** From a list, or from a single name. */
  static Set<String> read(Value value) {
    if (value.isPlain() && value.text().contains(",")) {
      throw value.error(
          "this is one name with a comma in it",
          "Put several names in square brackets, or this one in quotes.");
    }
    Set<String> names = new LinkedHashSet<>();
    value.asList().forEach(item -> names.add(item.name()));
    return names;
  }

  static Set<String> with(Set<String> names, String added) {
    Set<String> all = new LinkedHashSet<>(names);
    all.add(added);
    return all;
  }
}
