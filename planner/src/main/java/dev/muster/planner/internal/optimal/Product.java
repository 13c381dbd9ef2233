package dev.muster.planner.internal.optimal;

import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The reachable part of the product of a team system and a mission's automaton. A node pairs a team
 * state with a state of the automaton that has read its letter.
 */
final class Product {
  private static final String NAME = "The product of team system and mission";
  private static final int NODES_BETWEEN_CHECKS = 256;
  private static final int TEAM_TRANSITION_BYTES = 12;

  private final TeamSystem team;
  private final BuchiAutomaton automaton;
  private final List<Letter> letters = new ArrayList<>();
  private final int[] letterOfState;
  private final IntArrayList teamStates = new IntArrayList();
  private final IntArrayList automatonStates = new IntArrayList();
  private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();
  private final List<TaskGraph.Passage> passages = new ArrayList<>();
  private final Map<TaskGraph.Passage, Integer> labels = new HashMap<>();
  private final int[] initial;
  private final TaskGraph graph;

  Product(TeamSystem team, BuchiAutomaton automaton, BitSet taskStates, SizeLimit limit) {
    this.team = team;
    this.automaton = automaton;
    this.letterOfState = spell();
    nodes.defaultReturnValue(-1);
    initial =
        automaton.successors(BuchiAutomaton.INITIAL, letters.get(letterOfState[0])).stream()
            .mapToInt(first -> nodeOf(0, first.target()))
            .toArray();
    Digraph edges = explore(limit);
    BitSet tasks = new BitSet();
    for (int node = 0; node < edges.size(); node++) {
      tasks.set(node, taskStates.get(teamState(node)));
    }
    int[] origins = IntStream.range(0, edges.size()).toArray();
    graph = new TaskGraph(edges, passages, automaton.allMarks(), tasks, origins);
  }

  TaskGraph graph() {
    return graph;
  }

  int[] initialNodes() {
    return initial.clone();
  }

  int teamState(int node) {
    return teamStates.getInt(node);
  }

  private int[] spell() {
    CounterValues counters = new CounterValues(team.slots(), automaton.alphabet());
    Map<Letter, Integer> numbers = new LinkedHashMap<>();
    int[] spelled = new int[team.size()];
    for (int state = 0; state < spelled.length; state++) {
      Letter letter = counters.letter(team.state(state));
      spelled[state] = numbers.computeIfAbsent(letter, added -> numbers.size());
    }
    letters.addAll(numbers.keySet());
    return spelled;
  }

  private Digraph explore(SizeLimit limit) {
    Digraph moves = team.transitions();
    long teamBytes = team.bytes() + (long) TEAM_TRANSITION_BYTES * moves.edgeCount();
    Digraph.Builder edges = new Digraph.Builder();
    for (int node = 0; node < teamStates.size(); node++) {
      int from = teamState(node);
      for (int move = moves.firstEdge(from); move < moves.endEdge(from); move++) {
        int to = moves.target(move);
        Letter letter = letters.get(letterOfState[to]);
        for (Transition read : automaton.successors(automatonStates.getInt(node), letter)) {
          int label = labelOf(new TaskGraph.Passage(team.ticks(moves.label(move)), read.marks()));
          edges.addEdge(nodeOf(to, read.target()), label);
        }
      }
      edges.finishNode();
      if (node % NODES_BETWEEN_CHECKS == 0 || node == teamStates.size() - 1) {
        limit.checkSize(NAME, teamStates.size(), edges.edgeCount());
        limit.checkMemory(NAME, teamStates.size(), edges.edgeCount(), teamBytes);
      }
    }
    return edges.build(teamStates.size());
  }

  private int nodeOf(int teamState, int automatonState) {
    int known = nodes.putIfAbsent((long) automatonState << Integer.SIZE | teamState, nodes.size());
    if (known >= 0) {
      return known;
    }
    teamStates.add(teamState);
    automatonStates.add(automatonState);
    return teamStates.size() - 1;
  }

  private int labelOf(TaskGraph.Passage passage) {
    int label = labels.computeIfAbsent(passage, added -> passages.size());
    if (label == passages.size()) {
      passages.add(passage);
    }
    return label;
  }
}
