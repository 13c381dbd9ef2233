package dev.muster.sim.internal.monitor.untimed;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.logic.Counter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The distinct counters of a mission, numbered. Each has a default: whether a robot that never sees
 * a label satisfies it. Only departures from the default are ever stored, so a robot costs nothing
 * for the counters whose labels it does not visit.
 */
final class MissionCounters {
  /** A requirement that reads a counter, and the counter's index in its alphabet. */
  record Reader(int requirement, int slot) {}

  private final List<Robot> robots;
  private final List<Alphabet> alphabets;
  private final List<Counter> counters = new ArrayList<>();
  private final Map<Counter, Integer> numbers = new HashMap<>();

  private final Reader[][] readers;
  private final boolean[] defaults;

  MissionCounters(Scenario scenario, List<Alphabet> alphabets) {
    this.robots = scenario.robots();
    this.alphabets = List.copyOf(alphabets);
    List<List<Reader>> found = new ArrayList<>();
    for (int requirement = 0; requirement < alphabets.size(); requirement++) {
      List<Counter> read = alphabets.get(requirement).counters();
      for (int slot = 0; slot < read.size(); slot++) {
        if (numbers.putIfAbsent(read.get(slot), counters.size()) == null) {
          counters.add(read.get(slot));
          found.add(new ArrayList<>());
        }
        found.get(numberOf(read.get(slot))).add(new Reader(requirement, slot));
      }
    }
    readers = found.stream().map(list -> list.toArray(Reader[]::new)).toArray(Reader[][]::new);
    defaults = new boolean[counters.size()];
    for (int counter = 0; counter < defaults.length; counter++) {
      defaults[counter] = RouteWord.constant(Set.of()).valuesAtSteps(get(counter).inner())[0];
    }
  }

  int size() {
    return counters.size();
  }

  Counter get(int counter) {
    return counters.get(counter);
  }

  int numberOf(Counter counter) {
    return requireNonNull(numbers.get(counter));
  }

  Alphabet alphabetOf(int requirement) {
    return alphabets.get(requirement);
  }

  Reader[] readersOf(int counter) {
    return readers[counter];
  }

  boolean holdsByDefault(int counter) {
    return defaults[counter];
  }

  boolean counts(int counter, int robot) {
    return robots.get(robot).belongsTo(get(counter).group());
  }
}
