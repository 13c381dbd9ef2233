package dev.muster.unstable.automata;

import dev.muster.unstable.automata.Shape.Kind;
import dev.muster.unstable.automata.Shape.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The expansion rules of LTL, which define a generalized Büchi automaton with acceptance on its
 * transitions (after Couvreur, "On-the-fly Verification of Linear Temporal Logic").
 *
 * <p>A state is a set of obligations: nodes that must hold from the next letter on. It is closed,
 * so it holds the right side of each of its releases. That makes {@code G F p} one state whether or
 * not {@code F p} is pending. A run is accepted when it postpones no until forever. There may be
 * exponentially many states, so nothing is built before it is asked for.
 */
final class Tableau {
  private final List<Node> nodes;
  private final Bits[] closures;

  /** For each until, its bit in {@link Move#postponed}. */
  private final Bits[] marks;

  /** The nodes that stay true when letters are put in front of a word, such as {@code F p}. */
  private final Bits patient;

  Tableau(Shape shape) {
    nodes = shape.nodes();
    closures = new Bits[nodes.size()];
    marks = new Bits[nodes.size()];
    Bits found = Bits.NONE;
    int untils = 0;
    for (int index = 0; index < nodes.size(); index++) {
      closures[index] = close(index);
      marks[index] = nodes.get(index).kind() == Kind.UNTIL ? Bits.of(untils++) : Bits.NONE;
      if (isPatient(nodes.get(index), found)) {
        found = found.or(Bits.of(index));
      }
    }
    patient = found;
  }

  /** The state that accepts the words which satisfy this node. */
  Bits stateOf(int node) {
    return closures[node];
  }

  /** Whether no finite word can refute this state, given that it is satisfiable. */
  boolean isPatient(Bits state) {
    return patient.containsAll(state);
  }

  /** The weakest moves of a state on a letter. Their targets may be unsatisfiable. */
  List<Move> moves(Bits state, Letter letter) {
    return moves(state, letter, letter);
  }

  /** The same on a letter whose levels are known only within bounds, which favour every move. */
  List<Move> moves(Bits state, Letter least, Letter most) {
    Expansion expansion =
        new Expansion(
            node ->
                (node.kind() == Kind.AT_LEAST
                        ? most.level(node.counter()) >= node.level()
                        : least.level(node.counter()) < node.level())
                    ? List.of(Move.FREE)
                    : List.of(),
            move -> true);
    List<Move> moves = List.of(Move.FREE);
    for (int obligation : state.toArray()) {
      moves = expansion.both(moves, expansion.ofObligation(obligation));
    }
    return moves;
  }

  private Bits close(int index) {
    Node node = nodes.get(index);
    return switch (node.kind()) {
      case AND ->
          node.operands().stream().map(operand -> closures[operand]).reduce(Bits.NONE, Bits::or);
      case RELEASE -> Bits.of(index).or(closures[node.last()]);
      default -> Bits.of(index);
    };
  }

  private boolean isPatient(Node node, Bits earlier) {
    return switch (node.kind()) {
      case AT_LEAST, BELOW -> false;
      case AND, OR, NEXT -> node.operands().stream().allMatch(earlier::contains);
      case UNTIL -> closures[node.first()].isEmpty() || earlier.contains(node.last());
      case RELEASE -> earlier.contains(node.last());
    };
  }

  /** Expands nodes for one letter, known or not, remembering those that it has done. */
  final class Expansion {
    private final Function<Node, List<Move>> ofComparison;
    private final Predicate<Move> possible;
    private final Map<Integer, List<Move>> done = new HashMap<>();

    Expansion(Function<Node, List<Move>> ofComparison, Predicate<Move> possible) {
      this.ofComparison = ofComparison;
      this.possible = possible;
    }

    /** Leaves out the right side of a release, which is an obligation of the same state. */
    List<Move> ofObligation(int index) {
      Node node = nodes.get(index);
      return node.kind() == Kind.RELEASE ? either(of(node.first()), defer(index)) : of(index);
    }

    List<Move> both(List<Move> left, List<Move> right) {
      return Move.product(left, right, possible);
    }

    private List<Move> of(int index) {
      List<Move> moves = done.get(index);
      if (moves == null) {
        moves = expand(index);
        done.put(index, moves);
      }
      return moves;
    }

    private List<Move> expand(int index) {
      Node node = nodes.get(index);
      return switch (node.kind()) {
        case AT_LEAST, BELOW -> ofComparison.apply(node);
        case AND -> node.operands().stream().map(this::of).reduce(List.of(Move.FREE), this::both);
        case OR ->
            Move.weakest(
                node.operands().stream().flatMap(operand -> of(operand).stream()).toList());
        case NEXT -> List.of(new Move(Bits.NONE, closures[node.first()], Bits.NONE));
        case UNTIL -> either(of(node.last()), both(of(node.first()), defer(index)));
        case RELEASE -> both(of(node.last()), ofObligation(index));
      };
    }

    private List<Move> defer(int index) {
      return List.of(new Move(Bits.NONE, closures[index], marks[index]));
    }

    private static List<Move> either(List<Move> left, List<Move> right) {
      return Move.weakest(Stream.concat(left.stream(), right.stream()).toList());
    }
  }
}
