package dev.muster.sim.internal.monitor.untimed;

import dev.muster.formula.Count;
import dev.muster.formula.Label;
import dev.muster.scenario.Requirement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Cuts sets of labels down to those that some requirements read. Equal results are one object. */
final class ReadLabels {
  private final Set<String> read = new HashSet<>();
  private final Map<Set<String>, Set<String>> distinct = new ConcurrentHashMap<>();

  ReadLabels(List<Requirement> requirements) {
    for (Requirement requirement : requirements) {
      for (Count count : requirement.formula().leaves(Count.class)) {
        count.inner().leaves(Label.class).forEach(label -> read.add(label.name()));
      }
    }
  }

  Set<String> among(Set<String> labels) {
    return distinct.computeIfAbsent(
        labels.stream().filter(read::contains).collect(Collectors.toSet()), Function.identity());
  }
}
