package dev.muster.unstable.automata;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula and its negation in normal form, with counters and minimums replaced by indices and
 * levels. Formulas of equal shape, such as {@code G F [a, 2]} and {@code G F [b, 5]}, have the same
 * automata.
 *
 * @param nodes the distinct subformulas, operands first
 * @param levels the number of levels of each counter
 */
record Shape(List<Node> nodes, int formula, int negation, List<Integer> levels) {
  /** An AND without operands is true, and an OR without operands is false. */
  enum Kind {
    AT_LEAST,
    BELOW,
    AND,
    OR,
    NEXT,
    UNTIL,
    RELEASE
  }

  /** Only the two kinds of comparison have a counter and a level. */
  record Node(Kind kind, List<Integer> operands, int counter, int level) {
    int first() {
      return operands.get(0);
    }

    int last() {
      return operands.get(operands.size() - 1);
    }
  }

  static Shape of(Formula formula, Alphabet alphabet) {
    Formula positive = NormalForm.of(formula);
    Formula negative = NormalForm.ofNegation(formula);
    Map<Formula, Integer> indices = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (Formula part : partsOf(positive, negative)) {
      indices.put(part, nodes.size());
      nodes.add(nodeOf(part, indices, alphabet));
    }
    return new Shape(
        List.copyOf(nodes),
        requireNonNull(indices.get(positive)),
        requireNonNull(indices.get(negative)),
        IntStream.range(0, alphabet.counters().size()).mapToObj(alphabet::levels).toList());
  }

  /** The formula of each node, given the normal forms of a formula and of its negation. */
  static List<Formula> partsOf(Formula positive, Formula negative) {
    return Stream.concat(positive.subformulas().stream(), negative.subformulas().stream())
        .distinct()
        .toList();
  }

  private static Node nodeOf(Formula formula, Map<Formula, Integer> indices, Alphabet alphabet) {
    if (formula instanceof Constant constant) {
      return new Node(constant.value() ? Kind.AND : Kind.OR, List.of(), 0, 0);
    }
    if (!(formula instanceof Operation operation)) {
      return comparison(Kind.AT_LEAST, Alphabet.asCount(formula), alphabet);
    }
    List<Integer> operands = operation.operands().stream().map(indices::get).toList();
    return switch (operation.operator()) {
      case NOT -> comparison(Kind.BELOW, Alphabet.asCount(operation.first()), alphabet);
      case AND -> new Node(Kind.AND, operands, 0, 0);
      case OR -> new Node(Kind.OR, operands, 0, 0);
      case NEXT -> new Node(Kind.NEXT, operands, 0, 0);
      case UNTIL -> new Node(Kind.UNTIL, operands, 0, 0);
      case RELEASE -> new Node(Kind.RELEASE, operands, 0, 0);
      default -> throw new IllegalArgumentException("not in normal form: " + formula);
    };
  }

  private static Node comparison(Kind kind, Count count, Alphabet alphabet) {
    int counter = alphabet.indexOf(Counter.of(count));
    return new Node(kind, List.of(), counter, alphabet.levelOf(counter, count.minimum()));
  }
}
