package dev.muster.planner.internal.timing;

import dev.muster.internal.automata.BuchiAutomaton.Transition;
import dev.muster.planner.internal.graph.Digraph;
import dev.muster.planner.internal.graph.Digraph.EdgeFilter;
import dev.muster.planner.internal.graph.StrongComponents;
import dev.muster.planner.internal.timing.ZoneGraph.Event;
import dev.muster.planner.internal.timing.ZoneGraph.Moment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Builds the product of a zone graph and a breach breadth first, so that counterexamples are short,
 * and looks for an accepting cycle each time that it has doubled. With merged zones or capped leads
 * the product has paths that no execution takes, so what it finds are suspects to be confirmed.
 */
final class BreachSearch {
  private static final int FIRST_LOOK = 256;

  private record Node(int state, int parent, Event event) {}

  private record Arc(Event event, long marks) {}

  private final ZoneGraph zones;
  private final Breach breach;
  private final ZoneStore store;
  private final List<Node> nodes = new ArrayList<>();
  private final Digraph.Builder product = new Digraph.Builder();
  private final List<Arc> arcs = new ArrayList<>();
  private final Map<Arc, Integer> labels = new HashMap<>();

  BreachSearch(Party party, ZoneGraph zones, Breach breach, ZoneStore store) {
    this.zones = zones;
    this.breach = breach;
    this.store = store;
    Moment start = zones.start(0);
    Event all = new Event(party.everyone(), party.everyone());
    for (Transition first : breach.read(0, start.situation().steps(), all.committers())) {
      reach(start, new Node(first.target(), -1, all));
    }
  }

  /**
   * Searches on. Empty once all is explored, if there was never a suspect, proves there is none.
   */
  Optional<EventOrder> nextSuspect() {
    while (!isExhausted()) {
      int goal = Math.max(FIRST_LOOK, 2 * product.finishedNodes());
      while (!isExhausted() && product.finishedNodes() < goal) {
        int node = product.finishedNodes();
        if (breach.isCertain(nodes.get(node).state())) {
          product.finishNode();
          return Optional.of(new EventOrder(stemOf(node), List.of()));
        }
        zones.successors(store.moment(node), (event, next) -> link(node, event, next));
        product.finishNode();
      }
      Optional<EventOrder> lasso = lasso(product.build(nodes.size()));
      if (lasso.isPresent()) {
        return lasso;
      }
    }
    return Optional.empty();
  }

  private boolean isExhausted() {
    return product.finishedNodes() == nodes.size();
  }

  private void link(int node, Event event, Moment next) {
    int state = nodes.get(node).state();
    List<Transition> transitions =
        event.committers().isEmpty()
            ? List.of(new Transition(state, 0))
            : breach.read(state, next.situation().steps(), event.committers());
    for (Transition transition : transitions) {
      int label =
          labels.computeIfAbsent(
              new Arc(event, transition.marks()),
              arc -> {
                arcs.add(arc);
                return arcs.size() - 1;
              });
      product.addEdge(reach(next, new Node(transition.target(), node, event)), label);
    }
  }

  private int reach(Moment moment, Node node) {
    int number = store.numberOf(moment, node.state());
    if (number == nodes.size()) {
      nodes.add(node);
    }
    return number;
  }

  private List<Event> stemOf(int end) {
    List<Event> stem = new ArrayList<>();
    for (Node node = nodes.get(end); node.parent() >= 0; node = nodes.get(node.parent())) {
      stem.add(node.event());
    }
    Collections.reverse(stem);
    return stem;
  }

  private Optional<EventOrder> lasso(Digraph graph) {
    StrongComponents components = new StrongComponents(graph, EdgeFilter.ALL);
    IntToLongFunction marksOf = label -> arcs.get(label).marks();
    BitSet accepting = components.collecting(breach.allMarks(), marksOf);
    return IntStream.range(0, graph.size())
        .filter(node -> accepting.get(components.of(node)))
        .boxed()
        .findFirst()
        .map(
            node ->
                new EventOrder(
                    stemOf(node),
                    components.cycleThrough(node, breach.allMarks(), marksOf).stream()
                        .map(edge -> arcs.get(graph.label(edge)).event())
                        .toList()));
  }
}
