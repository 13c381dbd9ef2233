package dev.muster.planner.internal.timing;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.internal.automata.Alphabet;
import dev.muster.internal.automata.Letter;
import dev.muster.internal.logic.Counter;
import dev.muster.internal.logic.Lasso;
import dev.muster.internal.logic.LassoEvaluator;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Tells which joint commits of a plan satisfy a propositional formula. Threads may share it. */
public final class TaskLetters {
  private final Formula task;
  private final Alphabet alphabet;
  private final Letters letters;
  private final Map<Letter, Boolean> known = new ConcurrentHashMap<>();

  public TaskLetters(Scenario scenario, Plan plan, Formula task) {
    this.task = task;
    this.alphabet = Alphabet.of(task);
    this.letters = new Letters(scenario, plan, alphabet);
  }

  /** Takes each robot's step after the commit, and who takes part. */
  public boolean holds(IntUnaryOperator stepOf, IntPredicate commits) {
    Letter letter = letters.of(stepOf, commits);
    Boolean value = known.get(letter);
    return value != null ? value : known.computeIfAbsent(letter, this::evaluate);
  }

  private boolean evaluate(Letter letter) {
    return LassoEvaluator.evaluate(
        task,
        new Lasso(0, 1),
        leaf -> {
          Count count = (Count) leaf;
          int counter = alphabet.indexOf(Counter.of(count));
          int robots = alphabet.leastCount(counter, letter.level(counter));
          return new boolean[] {robots >= count.minimum()};
        })[0];
  }
}
