package dev.muster.planner.internal.optimal;

import dev.muster.planning.Deadline;
import dev.muster.unstable.graph.ShortestPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The run with the least gap between tasks; among those the shortest cycle, then the shortest
 * prefix.
 *
 * @param states team states: those of the prefix, then those of the cycle
 * @param provenShortest false if a shorter cycle with the same gap may exist
 */
record OptimalRun(List<Integer> states, int prefix, boolean provenShortest) {
  static OptimalRun of(Product product, LeastGap least, Deadline deadline) {
    ShortestPaths fromStart = product.graph().paths(product.graph().forward());
    fromStart.search(TaskGraph.UNREACHED, product.initialNodes());
    ShortestCycle shortest = new ShortestCycle(least, fromStart, deadline);
    List<Integer> nodes = new ArrayList<>(shortest.cycle().nodes());
    int entry = Collections.min(nodes, Comparator.comparingLong(fromStart::distance));
    Collections.rotate(nodes, -nodes.indexOf(entry));
    List<Integer> cycle = withoutRepetition(nodes.stream().map(product::teamState).toList());
    List<Integer> states = new ArrayList<>();
    fromStart.pathBefore(entry).forEach(node -> states.add(product.teamState(node)));
    int prefix = states.size();
    states.addAll(cycle);
    // The team may be on its cycle before the automaton has settled into one.
    while (prefix > 0 && states.get(prefix - 1).equals(states.get(states.size() - 1))) {
      states.remove(states.size() - 1);
      prefix--;
    }
    return new OptimalRun(states, prefix, shortest.isProvenShortest());
  }

  private static List<Integer> withoutRepetition(List<Integer> cycle) {
    int size = cycle.size();
    int period = 1;
    while (size % period != 0
        || !cycle.subList(period, size).equals(cycle.subList(0, size - period))) {
      period++;
    }
    return cycle.subList(0, period);
  }
}
