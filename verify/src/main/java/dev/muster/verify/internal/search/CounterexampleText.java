package dev.muster.verify.internal.search;

import dev.muster.plan.Plan;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Tells where the robots of a counterexample are, compared with each other. */
final class CounterexampleText {
  private static final int MOST_NAMED = 6;

  private final Plan plan;

  CounterexampleText(Plan plan) {
    this.plan = plan;
  }

  /** "r3 is 2 steps late when r7 reaches 3,2 (step 12, time 12)". */
  String moment(Interleaving execution, int[] concerned, int mover) {
    int[] counters = execution.countersAt(execution.commits().size());
    if (execution.commits().isEmpty()) {
      return "at the start";
    }
    return "%s when %s reaches %s (step %s, time %s)"
        .formatted(
            drift(counters, concerned, counters[mover]),
            name(mover),
            plan.stepAt(mover, counters[mover]).position(),
            counters[mover],
            Numbers.rounded(execution.timeOf(execution.commits().size()), 2));
  }

  /** "r3 and r4 are 2 steps late and r5 is 1 step early", measured against most of the robots. */
  String drift(int[] counters, int[] concerned, int preferredReference) {
    SortedMap<Integer, List<String>> byCounter = new TreeMap<>();
    for (int robot : concerned) {
      byCounter.computeIfAbsent(counters[robot], key -> new ArrayList<>()).add(name(robot));
    }
    if (byCounter.size() <= 1) {
      return concerned.length == counters.length
          ? "the robots are in step"
          : "the robots concerned are in step";
    }
    int reference =
        Collections.max(
                byCounter.entrySet(),
                Comparator.<Map.Entry<Integer, List<String>>>comparingInt(
                        entry -> entry.getValue().size())
                    .thenComparing(entry -> entry.getKey() == preferredReference)
                    .thenComparing(Map.Entry::getKey))
            .getKey();
    byCounter.remove(reference);
    List<String> clauses = new ArrayList<>();
    byCounter.forEach((counter, names) -> clauses.add(clause(names, counter - reference)));
    return Words.all(clauses);
  }

  String name(int robot) {
    return plan.routes().get(robot).robot();
  }

  private static String clause(List<String> names, int lead) {
    return "%s %s %s %s"
        .formatted(
            names.size() > MOST_NAMED ? Words.count(names.size(), "robot") : Words.all(names),
            names.size() == 1 ? "is" : "are",
            Words.count(Math.abs(lead), "step"),
            lead < 0 ? "late" : "early");
  }
}
