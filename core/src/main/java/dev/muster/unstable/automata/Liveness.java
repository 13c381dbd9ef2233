package dev.muster.unstable.automata;

import dev.muster.unstable.automata.Shape.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a state of the tableau accepts any word. Obligations that share no counter are
 * decided apart, each group by Couvreur's search for a strongly connected component in which every
 * until is met. That is linear in the states visited, and every answer is remembered.
 */
final class Liveness {
  /** Obligations, and the counters that they mention. */
  private record Part(Bits obligations, Bits counters) {}

  private record Visit(Bits state, Iterator<Move> moves) {}

  /**
   * The first state of a component that is still open.
   *
   * @param entry the untils that the move into this state postpones
   * @param unmet the untils that every move inside postpones; null while there is no such move
   */
  private record Root(int position, Bits entry, @Nullable Bits unmet) {}

  private final SymbolicMoves symbolicMoves;
  private final List<Bits> countersOfNodes = new ArrayList<>();
  private final Map<Bits, Boolean> known = new HashMap<>();

  Liveness(Shape shape, Tableau tableau) {
    symbolicMoves = new SymbolicMoves(shape, tableau);
    for (Node node : shape.nodes()) {
      countersOfNodes.add(
          switch (node.kind()) {
            case AT_LEAST, BELOW -> Bits.of(node.counter());
            default ->
                node.operands().stream().map(countersOfNodes::get).reduce(Bits.NONE, Bits::or);
          });
    }
  }

  boolean isLive(Bits state) {
    Boolean live = known.get(state);
    if (live == null) {
      live = independentParts(state).stream().allMatch(part -> isPartLive(part.obligations()));
      known.put(state, live);
    }
    return live;
  }

  private boolean isPartLive(Bits part) {
    Boolean live = known.get(part);
    return live != null ? live : new Search().from(part);
  }

  private List<Part> independentParts(Bits state) {
    List<Part> parts = new ArrayList<>();
    for (int obligation : state.toArray()) {
      Bits obligations = Bits.of(obligation);
      Bits counters = countersOfNodes.get(obligation);
      for (Iterator<Part> others = parts.iterator(); others.hasNext(); ) {
        Part other = others.next();
        if (other.counters().intersects(counters)) {
          obligations = obligations.or(other.obligations());
          counters = counters.or(other.counters());
          others.remove();
        }
      }
      parts.add(new Part(obligations, counters));
    }
    return parts;
  }

  private final class Search {
    private final Deque<Visit> path = new ArrayDeque<>();
    private final Deque<Root> roots = new ArrayDeque<>();

    /** The states of open components. Each of them can reach the end of the path. */
    private final List<Bits> open = new ArrayList<>();

    private final Map<Bits, Integer> positions = new HashMap<>();

    boolean from(Bits start) {
      enter(start, Bits.NONE);
      while (!path.isEmpty()) {
        Iterator<Move> moves = path.element().moves();
        if (!moves.hasNext()) {
          leave(path.pop().state());
        } else if (provesLive(moves.next())) {
          open.forEach(state -> known.put(state, true));
          return true;
        }
      }
      return false;
    }

    private boolean provesLive(Move move) {
      Boolean live = known.get(move.next());
      if (live != null) {
        return live;
      }
      Integer position = positions.get(move.next());
      if (position == null) {
        enter(move.next(), move.postponed());
        return false;
      }
      return closeCycle(position, move.postponed()).isEmpty();
    }

    /** Merges the components on a new cycle, and returns the untils that none of them meets. */
    private Bits closeCycle(int position, Bits postponed) {
      Bits unmet = postponed;
      while (true) {
        Root root = roots.pop();
        unmet = root.unmet() == null ? unmet : unmet.and(root.unmet());
        if (root.position() <= position) {
          roots.push(new Root(root.position(), root.entry(), unmet));
          return unmet;
        }
        unmet = unmet.and(root.entry());
      }
    }

    private void enter(Bits state, Bits entry) {
      Limits.check(known.size() + open.size(), Limits.MOST_STATES, "states");
      positions.put(state, open.size());
      roots.push(new Root(open.size(), entry, null));
      open.add(state);
      path.push(new Visit(state, symbolicMoves.of(state).iterator()));
    }

    private void leave(Bits state) {
      int position = roots.element().position();
      if (open.get(position).equals(state)) {
        roots.pop();
        List<Bits> component = open.subList(position, open.size());
        component.forEach(member -> known.put(member, false));
        component.clear();
      }
    }
  }
}
