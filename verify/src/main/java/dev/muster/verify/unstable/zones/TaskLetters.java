package dev.muster.verify.unstable.zones;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** Tells which joint commits of a plan satisfy a propositional formula. Threads may share it. */
public final class TaskLetters {
  private final Formula task;
  private final Alphabet alphabet;
  private final Function<Predicate<Contributions.Share>, Letter> letters;
  private final Map<Letter, Boolean> known = new ConcurrentHashMap<>();

  public TaskLetters(Scenario scenario, Plan plan, Formula task) {
    this.task = task;
    this.alphabet = Alphabet.of(task);
    this.letters = new PlanCounts(scenario, plan).letters(alphabet);
  }

  /** Takes each robot's step after the commit, and who takes part. */
  public boolean holds(IntUnaryOperator stepOf, IntPredicate commits) {
    Letter letter =
        letters.apply(
            share -> share.holds(stepOf.applyAsInt(share.robot()), commits.test(share.robot())));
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
