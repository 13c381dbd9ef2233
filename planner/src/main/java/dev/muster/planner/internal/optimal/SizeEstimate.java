package dev.muster.planner.internal.optimal;

import dev.muster.planner.internal.optimal.RobotSystem.Traversal;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.Digraph.EdgeFilter;
import dev.muster.unstable.graph.ShortestPaths;
import dev.muster.unstable.graph.StrongComponents;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Estimates the states of a team system from the robots' own systems, in time linear in those.
 *
 * <p>In a strongly connected system whose cycles have the greatest common divisor p, a robot can in
 * the long run be at any state at every p-th tick. So the team reaches every combination of states
 * whose phases agree, and stores those in which some robot is at a vertex. The estimate counts each
 * robot's largest component, takes its phases to be alike, and knows nothing of collisions.
 */
final class SizeEstimate {
  /** A strongly connected part of a robot's system. */
  private static final class Component {
    double vertices;
    double states;
    long period;
  }

  private SizeEstimate() {}

  static double of(TeamSlots slots) {
    Map<RobotSystem, Component> known = new HashMap<>();
    BigInteger period = BigInteger.ONE;
    double combinations = 1;
    double allTravelling = 1;
    int alike = 0;
    for (int slot = 0; slot < slots.size(); slot++) {
      int start = slots.start()[slot];
      Component own = known.computeIfAbsent(slots.system(slot), system -> largest(system, start));
      BigInteger ownPeriod = BigInteger.valueOf(own.period);
      period = period.multiply(ownPeriod).divide(period.gcd(ownPeriod));
      alike = slots.isLikePrevious(slot) ? alike + 1 : 1;
      combinations *= (own.states / (double) own.period + alike - 1) / alike;
      allTravelling *= 1 - own.vertices / own.states;
    }
    return period.doubleValue() * combinations * (1 - allTravelling);
  }

  private static Component largest(RobotSystem system, int start) {
    Digraph.Builder builder = new Digraph.Builder();
    List<Traversal> moves = new ArrayList<>();
    for (int state = 0; state < system.statesAtVertices(); state++) {
      for (Traversal move : system.traversals(state)) {
        builder.addEdge(move.arrival(), moves.size());
        moves.add(move);
      }
      builder.finishNode();
    }
    Digraph graph = builder.build(system.statesAtVertices());
    StrongComponents parts = new StrongComponents(graph, EdgeFilter.ALL);
    ShortestPaths paths =
        new ShortestPaths(graph, (time, move) -> time + moves.get((int) move).remaining());
    paths.search(TaskGraph.UNREACHED, start);
    Map<Integer, Component> components = new TreeMap<>();
    for (int state = 0; state < graph.size(); state++) {
      if (paths.distance(state) < TaskGraph.UNREACHED) {
        Component part = components.computeIfAbsent(parts.of(state), key -> new Component());
        part.vertices++;
        part.states++;
        for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
          if (parts.isInner(state, edge)) {
            long length = moves.get(graph.label(edge)).remaining();
            part.states += (double) (length - 1);
            // Round any cycle, these differences add up to its length.
            long detour = paths.distance(state) + length - paths.distance(graph.target(edge));
            part.period = ArithmeticUtils.gcd(part.period, detour);
          }
        }
      }
    }
    Component largest =
        Collections.max(components.values(), Comparator.comparingDouble(part -> part.states));
    largest.period = Math.max(1, largest.period);
    return largest;
  }
}
