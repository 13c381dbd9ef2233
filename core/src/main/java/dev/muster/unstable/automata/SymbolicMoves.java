package dev.muster.unstable.automata;

import dev.muster.unstable.automata.Shape.Kind;
import dev.muster.unstable.automata.Shape.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the moves that a state has on any letter, without listing letters. A move carries the
 * levels that it excludes, and forgets a counter as soon as no further obligation reads it.
 */
final class SymbolicMoves {
  /** The counters that a node reads in the present letter, by the side that it wants them on. */
  private record Reads(Bits high, Bits low) {
    static final Reads NONE = new Reads(Bits.NONE, Bits.NONE);

    Reads or(Reads other) {
      return new Reads(high.or(other.high), low.or(other.low));
    }
  }

  private final Shape shape;
  private final Tableau tableau;
  private final List<Reads> reads = new ArrayList<>();

  /** The levels of all counters are numbered in one row; this is where each counter's begin. */
  private final int[] firstLevels;

  private final Bits[] allLevels;

  SymbolicMoves(Shape shape, Tableau tableau) {
    this.shape = shape;
    this.tableau = tableau;
    shape.nodes().forEach(node -> reads.add(readsOf(node)));
    allLevels = new Bits[shape.levels().size()];
    firstLevels = new int[allLevels.length + 1];
    for (int counter = 0; counter < allLevels.length; counter++) {
      firstLevels[counter + 1] = firstLevels[counter] + shape.levels().get(counter);
      allLevels[counter] = Bits.range(firstLevels[counter], firstLevels[counter + 1]);
    }
  }

  /** The weakest of all moves that some letter allows. */
  List<Move> of(Bits state) {
    int[] obligations = state.toArray();
    // A counter that is wanted on one side only can simply be put there.
    Reads all = Arrays.stream(obligations).mapToObj(reads::get).reduce(Reads.NONE, Reads::or);
    Bits contested = all.high().and(all.low());
    int[] counters = contested.toArray();
    Tableau.Expansion expansion =
        tableau
        .new Expansion(
            node -> List.of(contested.contains(node.counter()) ? demand(node) : Move.FREE),
            move -> leavesALevel(move, counters));
    Bits[] readLater = levelsReadAfter(obligations);
    List<Move> moves = List.of(Move.FREE);
    for (int index = 0; index < obligations.length; index++) {
      moves = expansion.both(moves, expansion.ofObligation(obligations[index]));
      moves = keepOnly(readLater[index], moves);
    }
    return moves;
  }

  private Bits[] levelsReadAfter(int[] obligations) {
    Bits[] result = new Bits[obligations.length];
    Bits levels = Bits.NONE;
    for (int index = obligations.length - 1; index >= 0; index--) {
      result[index] = levels;
      Node node = shape.nodes().get(obligations[index]);
      Reads read = reads.get(node.kind() == Kind.RELEASE ? node.first() : obligations[index]);
      for (int counter : read.high().or(read.low()).toArray()) {
        levels = levels.or(allLevels[counter]);
      }
    }
    return result;
  }

  private static List<Move> keepOnly(Bits levels, List<Move> moves) {
    if (moves.stream().allMatch(move -> levels.containsAll(move.excluded()))) {
      return moves;
    }
    return Move.weakest(
        moves.stream()
            .map(move -> new Move(move.excluded().and(levels), move.next(), move.postponed()))
            .toList());
  }

  private Move demand(Node comparison) {
    int first = firstLevels[comparison.counter()];
    Bits excluded =
        comparison.kind() == Kind.AT_LEAST
            ? Bits.range(first, first + comparison.level())
            : Bits.range(first + comparison.level(), firstLevels[comparison.counter() + 1]);
    return new Move(excluded, Bits.NONE, Bits.NONE);
  }

  private boolean leavesALevel(Move move, int[] counters) {
    for (int counter : counters) {
      if (move.excluded().containsAll(allLevels[counter])) {
        return false;
      }
    }
    return true;
  }

  private Reads readsOf(Node node) {
    return switch (node.kind()) {
      case AT_LEAST -> new Reads(Bits.of(node.counter()), Bits.NONE);
      case BELOW -> new Reads(Bits.NONE, Bits.of(node.counter()));
      case NEXT -> Reads.NONE;
      default -> node.operands().stream().map(reads::get).reduce(Reads.NONE, Reads::or);
    };
  }
}
