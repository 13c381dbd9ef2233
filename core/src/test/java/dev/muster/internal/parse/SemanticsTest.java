package dev.muster.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.unstable.logic.NormalForm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The evaluator and the normal form, against the definition of each operator. */
class SemanticsTest {
  private static final int TEAM = 3;

  private final Random random = new Random(5);
  private final RandomFormulas formulas =
      new RandomFormulas(random, List.of("a", "b", "c"), List.of(Group.team(TEAM)));

  private Definition randomWord() {
    int prefix = random.nextInt(4);
    Lasso lasso = new Lasso(prefix, prefix + 1 + random.nextInt(4));
    Map<Counter, int[]> counts = new HashMap<>();
    return new Definition(
        lasso,
        (leaf, position) -> {
          Count count = (Count) leaf;
          int[] numbers =
              counts.computeIfAbsent(
                  Counter.of(count), unused -> random.ints(lasso.length(), 0, TEAM + 1).toArray());
          return numbers[position] >= count.minimum();
        });
  }

  private static boolean[] values(Lasso lasso, IntPredicate holds) {
    boolean[] values = new boolean[lasso.length()];
    IntStream.range(0, values.length).forEach(at -> values[at] = holds.test(at));
    return values;
  }

  @Test
  void theEvaluatorAgreesWithTheDefinitionAtEveryPosition() {
    for (int round = 0; round < 3000; round++) {
      Formula formula = formulas.outer(3);
      Definition word = randomWord();
      Lasso lasso = word.lasso();
      assertThat(
              LassoEvaluator.evaluate(
                  formula, lasso, leaf -> values(lasso, at -> word.holds(leaf, at))))
          .as("%s on %s", formula, lasso)
          .isEqualTo(values(lasso, at -> word.holds(formula, at)));
    }
  }

  @Test
  void theNormalFormMeansTheSameAndThatOfTheNegationTheOpposite() {
    for (int round = 0; round < 3000; round++) {
      Formula formula = formulas.outer(3);
      Definition word = randomWord();
      boolean holds = word.holds(formula, 0);
      assertThat(word.holds(NormalForm.of(formula), 0)).as("%s", formula).isEqualTo(holds);
      assertThat(word.holds(NormalForm.ofNegation(formula), 0)).as("%s", formula).isEqualTo(!holds);
    }
  }

  @Test
  void theNormalFormNegatesOnlyLeavesAndHasNoDerivedOperator() {
    Set<Operator> basic =
        Set.of(Operator.AND, Operator.OR, Operator.NEXT, Operator.UNTIL, Operator.RELEASE);
    for (int round = 0; round < 500; round++) {
      assertThat(NormalForm.of(formulas.inner(4)).leaves(Operation.class))
          .allMatch(
              part ->
                  basic.contains(part.operator())
                      || (part.operator() == Operator.NOT && part.first() instanceof Label));
    }
  }
}
