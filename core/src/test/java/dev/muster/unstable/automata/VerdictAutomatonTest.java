package dev.muster.unstable.automata;

import static dev.muster.unstable.automata.Status.HOLDING;
import static dev.muster.unstable.automata.Status.MISSED;
import static dev.muster.unstable.automata.Status.SATISFIED;
import static dev.muster.unstable.automata.Status.VIOLATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.internal.parse.FormulaParser;
import dev.muster.internal.parse.Vocabulary;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.automata.VerdictAutomaton.State;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VerdictAutomatonTest {
  private final Random random = new Random(2);
  private final RandomFormulas formulas =
      new RandomFormulas(random, List.of("a", "b"), List.of(Group.team(2))).withoutTemporalInner();

  @Test
  void isViolatedOrSatisfiedExactlyWhenAllContinuationsAgree() {
    for (int trial = 0; trial < 500; trial++) {
      Formula formula = formulas.outer(1 + trial % 3);
      VerdictAutomaton automaton = VerdictAutomaton.of(formula);
      Word word = Word.random(automaton.alphabet(), random, List.of());
      State state = automaton.initial();
      for (int step = 0; step < 4; step++) {
        state = state.next(word.letter(step), false);
        Set<Boolean> outcomes = new HashSet<>();
        int samples = state.status() == HOLDING ? 200_000 : 15;
        for (int sample = 0; sample < samples && outcomes.size() < 2; sample++) {
          outcomes.add(
              Word.random(word.alphabet(), random, word.beginning(step + 1)).satisfies(formula));
        }
        Status expected =
            outcomes.size() == 2 ? HOLDING : outcomes.contains(true) ? SATISFIED : VIOLATED;
        assertThat(state.status()).as("%s after %d of %s", formula, step, word).isEqualTo(expected);
      }
    }
  }

  @Test
  void findsAFaultExactlyWhenTheFormulaFailsWithDeadlines() {
    int missed = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Formula formula = formulas.outer(1 + trial % 3);
      VerdictAutomaton automaton = VerdictAutomaton.of(formula);
      Word word = Word.random(automaton.alphabet(), random, List.of());
      int lap = 1 + random.nextInt(2);
      State state = automaton.initial();
      for (int step = 0; step < 60; step++) {
        state = state.next(word.letter(step), (step + 1) % lap == 0);
      }
      if (state.status() != SATISFIED) {
        assertThat(state.status() == HOLDING)
            .as("%s on %s with laps of %d", formula, word, lap)
            .isEqualTo(holdsInTime(NormalForm.of(formula), word, 0, lap));
      }
      missed += state.status() == MISSED ? 1 : 0;
    }
    assertThat(missed).isGreaterThan(15);
  }

  @Test
  void givesAnEventualityUntilTheEndOfTheNextLap() {
    assertThat(statuses("G F a", "a", "|", "", "|"))
        .containsExactly(HOLDING, HOLDING, HOLDING, MISSED);
    assertThat(statuses("G F a", "|", "a|", "|", "a|")).containsOnly(HOLDING);
  }

  @Test
  void staysMissedWhenTheGoalComesLateButMayStillBeViolated() {
    assertThat(statuses("F a", "|", "|", "a")).containsExactly(HOLDING, MISSED, MISSED);
    assertThat(statuses("!b U a", "|", "|", "b")).containsExactly(HOLDING, MISSED, VIOLATED);
  }

  @Test
  void seesAViolationBeforeAnyObligationIsBroken() {
    assertThat(statuses("G F a & G (b -> X X G !a)", "", "b")).containsExactly(HOLDING, VIOLATED);
  }

  @Test
  void monitorsOneFormulaWithAHundredCounters() {
    Group team = Group.team(1);
    IntFunction<Formula> at = label -> new Count(new Label("p" + label), team, 1);
    List<Formula> responses =
        IntStream.range(0, 100)
            .mapToObj(
                label ->
                    Operator.IMPLIES.of(
                        at.apply(label), Operator.EVENTUALLY.of(at.apply(label + 1))))
            .map(Operator.ALWAYS::of)
            .toList();
    VerdictAutomaton automaton = VerdictAutomaton.of(new Operation(Operator.AND, responses));
    State state = automaton.initial();
    for (int step = 0; step < 20; step++) {
      int visited = step;
      state = state.next(automaton.alphabet().letter(counter -> counter == visited ? 1 : 0), true);
      assertThat(state.status()).isEqualTo(HOLDING);
    }
    assertThat(state.next(automaton.alphabet().letter(counter -> 0), true).status())
        .isEqualTo(MISSED);
  }

  @Test
  void isSharedByFormulasOfOneShape() {
    VerdictAutomaton.Pool pool = new VerdictAutomaton.Pool();
    Function<String, VerdictAutomaton> automatonOf =
        text -> pool.automatonOf(parse(text), Alphabet.of(parse(text)));
    assertThat(automatonOf.apply("G F [a, 2]"))
        .isSameAs(automatonOf.apply("G F [b, 1]"))
        .isNotSameAs(automatonOf.apply("F G [a, 2]"));
  }

  private static Formula parse(String formula) {
    return FormulaParser.parse(formula, new Vocabulary(Set.of("a", "b"), Map.of(), 2));
  }

  /** A letter lists its labels, and has a bar if it ends a lap. */
  private static List<Status> statuses(String formula, String... letters) {
    VerdictAutomaton automaton = VerdictAutomaton.of(parse(formula));
    List<Counter> counters = automaton.alphabet().counters();
    List<Status> statuses = new ArrayList<>();
    State state = automaton.initial();
    for (String text : letters) {
      Letter letter =
          automaton
              .alphabet()
              .letter(index -> text.contains(counters.get(index).toString()) ? 1 : 0);
      state = state.next(letter, text.contains("|"));
      statuses.add(state.status());
    }
    return statuses;
  }

  /** The meaning of a formula in normal form when each until has its deadline. */
  private static boolean holdsInTime(Formula formula, Word word, int step, int lap) {
    if (!(formula instanceof Operation operation)) {
      return formula instanceof Count count
          ? word.holds(count, step)
          : formula.equals(Constant.TRUE);
    }
    IntPredicate left = at -> holdsInTime(operation.first(), word, at, lap);
    IntPredicate right = at -> holdsInTime(operation.last(), word, at, lap);
    Predicate<Formula> now = operand -> holdsInTime(operand, word, step, lap);
    return switch (operation.operator()) {
      case NOT -> !left.test(step);
      case AND -> operation.operands().stream().allMatch(now);
      case OR -> operation.operands().stream().anyMatch(now);
      case NEXT -> left.test(step + 1);
      case UNTIL -> until(left, right, step, (step / lap + 2) * lap);
      default ->
          !until(left.negate(), right.negate(), step, step + lap * word.lasso().length() + lap);
    };
  }

  private static boolean until(IntPredicate left, IntPredicate right, int from, int end) {
    return from < end
        && (right.test(from) || (left.test(from) && until(left, right, from + 1, end)));
  }
}
