package dev.muster.internal.parse;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent over the formula language, with Spot's precedence. It needs the vocabulary to
 * tell the label {@code Goal} from {@code G oal}, and to give N its value.
 */
public final class FormulaParser {
  private static final Map<String, Operator> UNARY_LETTERS =
      Map.of("X", Operator.NEXT, "F", Operator.EVENTUALLY, "G", Operator.ALWAYS);
  private static final Map<String, Operator> BINARY_LETTERS =
      Map.of(
          "U",
          Operator.UNTIL,
          "W",
          Operator.WEAK_UNTIL,
          "R",
          Operator.RELEASE,
          "V",
          Operator.RELEASE);
  private static final Map<String, Constant> CONSTANTS =
      Map.of(
          "true", Constant.TRUE, "false", Constant.FALSE, "1", Constant.TRUE, "0", Constant.FALSE);
  private static final String COUNT_ADVICE = "A count is [formula, m] or [formula, group, m].";

  private final FormulaCursor cursor;
  private final Vocabulary vocabulary;
  private final TimedParser timed;
  private boolean insideCount;

  private FormulaParser(String text, Vocabulary vocabulary) {
    this.cursor = new FormulaCursor(text);
    this.vocabulary = vocabulary;
    this.timed = new TimedParser(cursor, vocabulary);
  }

  /**
   * Parses an outer formula, in which a bare label p becomes {@code [p, 1]}.
   *
   * @throws FormulaException at the first mistake
   */
  public static Formula parse(String text, Vocabulary vocabulary) {
    FormulaParser parser = new FormulaParser(text, vocabulary);
    Formula formula = parser.implication();
    if (!parser.cursor.atEnd()) {
      throw parser.cursor.unexpected(
          "an operator or the end", "Join formulas with &, |, -> or U, and check the brackets.");
    }
    parser.timed.check(formula);
    return formula;
  }

  private Formula implication() {
    Formula left = disjunction();
    if (cursor.accept("->", "=>", "→")) {
      return Operator.IMPLIES.of(left, cursor.nested(this::implication));
    }
    if (cursor.accept("<->", "<=>", "↔")) {
      return Operator.IFF.of(left, cursor.nested(this::implication));
    }
    return left;
  }

  private Formula disjunction() {
    return junction(Operator.OR, this::conjunction, "||", "|", "\\/", "∨");
  }

  private Formula conjunction() {
    return junction(Operator.AND, this::until, "&&", "&", "/\\", "∧");
  }

  private Formula junction(Operator operator, Supplier<Formula> operand, String... symbols) {
    List<Formula> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (cursor.accept(symbols));
    return operands.size() == 1 ? operands.get(0) : new Operation(operator, operands);
  }

  private Formula until() {
    Formula left = unary();
    String word = cursor.peekWord();
    Operator operator = BINARY_LETTERS.get(word);
    if (operator == null) {
      return left;
    }
    int start = cursor.position();
    cursor.accept(word);
    return apply(operator, start, List.of(left), this::until);
  }

  private Formula unary() {
    int start = cursor.position();
    Operator operator = unaryOperator();
    return operator == null ? primary() : apply(operator, start, List.of(), this::unary);
  }

  /** Reads what follows an operator: perhaps an interval, then its last operand. */
  private Formula apply(Operator operator, int start, List<Formula> left, Supplier<Formula> last) {
    if (operator.isTemporal() && timed.seesInterval()) {
      refuseInsideCount("an interval");
      return timed.operation(operator, left, last);
    }
    timed.noteUnbounded(operator, start, insideCount);
    List<Formula> operands = new ArrayList<>(left);
    operands.add(cursor.nested(last));
    return new Operation(operator, operands);
  }

  private void refuseInsideCount(String what) {
    if (insideCount) {
      throw new FormulaException(
          cursor.position(),
          1,
          what + " cannot stand inside a count",
          "Move it outside, as in F[0,10) [label, 2].");
    }
  }

  private @Nullable Operator unaryOperator() {
    if (cursor.accept("!", "~", "¬")) {
      return Operator.NOT;
    }
    if (cursor.accept("[]", "□")) {
      return Operator.ALWAYS;
    }
    if (cursor.accept("<>", "◇", "◊")) {
      return Operator.EVENTUALLY;
    }
    if (cursor.accept("○", "◯")) {
      return Operator.NEXT;
    }
    String word = cursor.peekWord();
    if (!startsWithOperator(word)) {
      return null;
    }
    String letter = word.substring(0, 1);
    cursor.accept(letter);
    return UNARY_LETTERS.get(letter);
  }

  /** Whether the word is a run of X, F and G followed by nothing, a constant or a known label. */
  private boolean startsWithOperator(String word) {
    if (UNARY_LETTERS.containsKey(word)) {
      return true;
    }
    if (vocabulary.labels().contains(word)) {
      return false;
    }
    int letters = Math.min(operatorLetters(word), FormulaCursor.MAX_DEPTH + 1);
    return IntStream.rangeClosed(1, letters)
        .mapToObj(word::substring)
        .anyMatch(
            rest ->
                rest.isEmpty()
                    || rest.equals("true")
                    || rest.equals("false")
                    || vocabulary.labels().contains(rest));
  }

  private static int operatorLetters(String word) {
    return (int)
        word.chars().takeWhile(c -> UNARY_LETTERS.containsKey(Character.toString(c))).count();
  }

  private Formula primary() {
    if (cursor.accept("(")) {
      Formula enclosed = cursor.nested(this::implication);
      cursor.expect(")", "Close the parenthesis, or join the two formulas with an operator.");
      return enclosed;
    }
    if (cursor.sees("[")) {
      return count();
    }
    if (timed.seesTask()) {
      refuseInsideCount("a task");
      return timed.task();
    }
    int start = cursor.position();
    Optional<String> quoted = cursor.quotedName();
    if (quoted.isPresent()) {
      return label(quoted.get(), start);
    }
    String word = cursor.peekWord();
    if (word.isEmpty() || BINARY_LETTERS.containsKey(word)) {
      throw cursor.unexpected(
          "a label, a count or \"(\"",
          "Give each operator its operands, and put a label that looks like an operator in quotes.");
    }
    cursor.accept(word);
    Constant constant = CONSTANTS.get(word);
    boolean numericLabel = word.length() == 1 && vocabulary.labels().contains(word);
    return constant == null || numericLabel ? label(word, start) : constant;
  }

  private Formula label(String name, int start) {
    if (!vocabulary.labels().contains(name)) {
      boolean nearAsTyped = Suggestions.nearest(name, vocabulary.labels()).isPresent();
      String meant = nearAsTyped ? name : name.substring(operatorLetters(name));
      throw cursor.errorSince(
          start,
          "no vertex has the label " + Words.quote(name),
          Suggestions.advice(meant, vocabulary.labels()));
    }
    Label label = new Label(name);
    return insideCount ? label : new Count(label, Group.team(vocabulary.teamSize()), 1);
  }

  private Formula count() {
    int start = cursor.position();
    cursor.accept("[");
    if (insideCount) {
      throw cursor.errorSince(
          start,
          "a count cannot stand inside another",
          "The formula in a count speaks of one robot: use plain labels there.");
    }
    insideCount = true;
    Formula inner = cursor.nested(this::implication);
    insideCount = false;
    cursor.expect(",", COUNT_ADVICE);
    Group group = group();
    int minimum = ThresholdParser.parse(cursor, group.size());
    cursor.expect("]", COUNT_ADVICE);
    return new Count(inner, group, minimum);
  }

  private Group group() {
    int start = cursor.position();
    String name = cursor.quotedName().orElseGet(cursor::word);
    if (name.isEmpty() || !cursor.sees(",")) {
      cursor.moveTo(start);
      return Group.team(vocabulary.teamSize());
    }
    Integer size = vocabulary.groupSizes().get(name);
    if (size == null) {
      throw cursor.errorSince(
          start,
          "no group or robot is called " + Words.quote(name),
          Suggestions.advice(name, vocabulary.groupSizes().keySet()));
    }
    cursor.accept(",");
    return new Group(name, size);
  }
}
