package dev.muster.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.muster.error.Location;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operator;
import dev.muster.testkit.RandomFormulas;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaParserTest {
  private static final List<String> LABELS =
      List.of(
          "a", "b", "c", "Goal", "Fire", "GFb", "F", "T", "N", "true", "1", "café", "dock-2",
          "room 5");
  private static final Vocabulary VOCABULARY =
      new Vocabulary(Set.copyOf(LABELS), Map.of("cam", 3, "N", 2, "7", 1), 7);

  private static Formula parse(String text) {
    return FormulaParser.parse(text, VOCABULARY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a -> b -> c;    a -> (b -> c)
          a <-> b -> c;   a <-> (b -> c)
          a | b -> c;     (a | b) -> c
          a | b & c;      a | (b & c)
          a & b U c;      a & (b U c)
          a U b W c R a;  a U (b W (c R a))
          !a U b;         (!a) U b
          G a U F b;      (G a) U (F b)
          X a & b;        (X a) & b
          ! G ! a;        !(G(!a))
          """)
  void precedenceIsSpots(String bare, String bracketed) {
    assertThat(parse(bare)).isEqualTo(parse(bracketed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          []<>a;            G F a
          □◇○¬a;            G F X !a
          a && b || ~c;     a & b | !c
          a /\\ b \\/ c;    a & b | c
          a ∧ b ∨ c → a;    a & b | c -> a
          a => b;           a -> b
          a V b;            a R b
          GFa;              G F a
          GGoal;            G Goal
          a->dock-2;        a -> "dock-2"
          """)
  void otherSpellingsMeanTheSame(String other, String usual) {
    assertThat(parse(other)).isEqualTo(parse(usual));
  }

  @Test
  void aBareLabelIsACountOfOneAndAnInnerLabelIsNot() {
    Label a = new Label("a");
    assertThat(parse("a U [F a, cam, 2]"))
        .isEqualTo(
            Operator.UNTIL.of(
                new Count(a, Group.team(7), 1),
                new Count(Operator.EVENTUALLY.of(a), new Group("cam", 3), 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Goal", "Fire", "GFb", "café", "\"F\"", "\"room 5\""})
  void aKnownLabelIsNotTakenApart(String text) {
    assertThat(parse(text))
        .isEqualTo(new Count(new Label(text.replace("\"", "")), Group.team(7), 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "N;7",
        "N/2;4",
        "N-1;6",
        "2*N/3;5",
        "2N;14",
        "(N+1)/2;4",
        "N-2*3;1",
        "N-3-2;2",
        "N/7*3;3",
        "0.1*N*10;7",
        "0;0",
        "cam, N;3",
        "cam, N/2;2",
        "N, N;2",
        "7, 1;1"
      })
  void aThresholdIsExactArithmeticRoundedUp(String threshold, int minimum) {
    assertThat(((Count) parse("[a, " + threshold + "]")).minimum()).isEqualTo(minimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G Goall;          2; Did you mean "Goal"?
          a b;              2; expected an operator
          a U;              3; the formula ends
          (a | b;           6; Close the parenthesis
          [a];              2; A count is
          [[a, 1], 2];      1; inside another
          [a, cma, 1];      4; Did you mean "cam"?
          [a, N-8];         4; no number of robots
          [a, 1/(N-7)];     4; divides by zero
          [a, many];        4; a number of robots
          a & "b;           4; never closed
          """)
  void aMistakeIsExplainedAtItsOffset(String text, int offset, String message) {
    FormulaException mistake = catchThrowableOfType(FormulaException.class, () -> parse(text));
    assertThat(mistake.offset()).isEqualTo(offset);
    assertThat(mistake.at(new Location("f", 1, 1, 1, ""), "").toString()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "!", "X", "a U ", "a -> "})
  void deepNestingIsAnErrorAndNoStackOverflow(String opening) {
    assertThatThrownBy(() -> parse(opening.repeat(50_000) + "a"))
        .isInstanceOf(FormulaException.class);
  }

  @Test
  void aPrintedFormulaParsesBackEqual() {
    List<Group> groups =
        List.of(Group.team(7), new Group("cam", 3), new Group("N", 2), new Group("7", 1));
    RandomFormulas formulas = new RandomFormulas(new Random(3), LABELS, groups);
    for (int round = 0; round < 2000; round++) {
      Formula formula = formulas.outer(4);
      assertThat(parse(formula.toString())).isEqualTo(formula);
    }
  }
}
