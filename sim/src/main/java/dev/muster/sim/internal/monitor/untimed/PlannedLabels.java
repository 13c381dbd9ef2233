package dev.muster.sim.internal.monitor.untimed;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.RouteWord;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The labels on each robot's route, and the inner formulas that they satisfy. Shared by threads.
 */
final class PlannedLabels {
  private record Question(int robot, Formula inner, boolean hidden) {}

  private final RouteWord[] words;
  private final Map<Question, boolean[]> answers = new ConcurrentHashMap<>();

  PlannedLabels(Scenario scenario, Plan plan, ReadLabels read) {
    words = new RouteWord[scenario.robots().size()];
    for (int robot = 0; robot < words.length; robot++) {
      RouteWord word = RouteWord.of(scenario, plan, robot);
      words[robot] = new RouteWord(word.lasso(), word.labels().stream().map(read::among).toList());
    }
  }

  Set<String> at(int robot, int step) {
    return words[robot].labels().get(step);
  }

  /** Whether a formula holds from a step on; if hidden, from a letter without labels after it. */
  boolean holds(int robot, int step, boolean hidden, Formula inner) {
    return answers
        .computeIfAbsent(
            new Question(robot, inner, hidden),
            key ->
                hidden ? words[robot].valuesAfterSteps(inner) : words[robot].valuesAtSteps(inner))[
        step];
  }

  /** Whether a formula holds from the step that follows this one. */
  boolean holdsAfter(int robot, int step, Formula inner) {
    return holds(robot, words[robot].lasso().next(step), false, inner);
  }
}
