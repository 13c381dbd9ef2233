package dev.muster.planner.internal.optimal;

import static java.util.Objects.requireNonNull;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.Digraph.EdgeFilter;
import dev.muster.unstable.graph.StrongComponents;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tests whether a formula is trace-closed (Definition 2.4): whether it cares only about the order
 * of each robot's own events. Any two orders of one lap's events are joined by splitting letters in
 * two and merging them again. So, in the manner of Peled, Wilke and Wolper, the test runs the
 * formula's automaton on one word and its negation's on a copy with any number of splits and
 * merges; the formula is closed if they never both accept. It is exponential in the formula, and
 * past a limit the answer is no.
 */
final class TraceClosure {
  private static final int MOST_SPLITS = 50_000;
  private static final int MOST_WORK = 500_000;

  /** The formula reads one list of letters while its negation reads the other. */
  private record Rewrite(List<Letter> original, List<Letter> copy) {}

  /** What some robots, if any, add to each counter by committing together. */
  private record Part(List<Integer> change, boolean anyone) {
    Part with(List<Integer> event) {
      return new Part(
          IntStream.range(0, event.size()).mapToObj(c -> change.get(c) + event.get(c)).toList(),
          true);
    }
  }

  private record Split(Part first, Part second) {}

  private record States(int formula, int negation) {}

  private final TeamSlots slots;
  private final BuchiAutomaton formula;
  private final BuchiAutomaton negation;
  private final CounterValues counters;
  private final List<States> nodes = new ArrayList<>();
  private final Map<States, Integer> numbers = new HashMap<>();
  private final LongArrayList marksOfEdges = new LongArrayList();
  private final Digraph.Builder graph = new Digraph.Builder();
  private long work;

  private TraceClosure(TeamSlots slots, Formula tested) {
    this.slots = slots;
    this.formula = BuchiAutomaton.of(tested);
    this.negation = BuchiAutomaton.ofNegation(tested);
    this.counters = new CounterValues(slots, formula.alphabet());
  }

  /** True only if it is proven, for event observation. */
  static boolean isClosed(TeamSlots slots, Formula formula) {
    try {
      return new TraceClosure(slots, formula).decide();
    } catch (LimitException automatonTooLarge) {
      return false;
    }
  }

  private boolean decide() {
    Optional<Set<Rewrite>> rewrites = splits().map(this::rewrites);
    if (rewrites.isEmpty() || shift() + Long.bitCount(negation.allMarks()) >= Long.SIZE) {
      return false;
    }
    // The first letter is the same in every execution.
    List<Letter> first = List.of(counters.letter(slots.start()));
    nodes.add(new States(BuchiAutomaton.INITIAL, BuchiAutomaton.INITIAL));
    for (int node = 0; node < nodes.size(); node++) {
      for (Rewrite rewrite : node == 0 ? Set.of(new Rewrite(first, first)) : rewrites.get()) {
        follow(nodes.get(node), rewrite);
        if (++work + graph.edgeCount() > MOST_WORK) {
          return false;
        }
      }
      graph.finishNode();
    }
    return new StrongComponents(graph.build(nodes.size()), EdgeFilter.ALL)
        .collecting(formula.allMarks() | negation.allMarks() << shift(), marksOfEdges::getLong)
        .isEmpty();
  }

  private int shift() {
    return Long.bitCount(formula.allMarks());
  }

  private void follow(States from, Rewrite rewrite) {
    for (Transition one : read(formula, from.formula(), rewrite.original())) {
      for (Transition other : read(negation, from.negation(), rewrite.copy())) {
        States to = new States(one.target(), other.target());
        if (numbers.putIfAbsent(to, nodes.size()) == null) {
          nodes.add(to);
        }
        graph.addEdge(requireNonNull(numbers.get(to)), marksOfEdges.size());
        marksOfEdges.add(one.marks() | other.marks() << shift());
      }
    }
  }

  private static List<Transition> read(BuchiAutomaton automaton, int state, List<Letter> letters) {
    List<Transition> runs = List.of(new Transition(state, 0));
    for (Letter letter : letters) {
      List<Transition> longer = new ArrayList<>();
      for (Transition run : runs) {
        for (Transition step : automaton.successors(run.target(), letter)) {
          longer.add(new Transition(step.target(), run.marks() | step.marks()));
        }
      }
      runs = longer;
    }
    return runs;
  }

  /** Each robot takes part in the first letter, the second or neither. Empty past the limit. */
  private Optional<Set<Split>> splits() {
    Part nobody = new Part(Collections.nCopies(formula.alphabet().counters().size(), 0), false);
    Set<Split> splits = new LinkedHashSet<>(List.of(new Split(nobody, nobody)));
    for (int slot = 0; slot < slots.size(); slot++) {
      Set<List<Integer>> events = counters.events(slot);
      for (Split split : List.copyOf(splits)) {
        for (List<Integer> event : events) {
          splits.add(new Split(split.first().with(event), split.second()));
          splits.add(new Split(split.first(), split.second().with(event)));
        }
        if (splits.size() > MOST_SPLITS) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(splits);
  }

  private Set<Rewrite> rewrites(Set<Split> splits) {
    int[] silence =
        IntStream.range(0, formula.alphabet().counters().size())
            .map(counters::countInSilence)
            .toArray();
    Function<Part, Letter> letter =
        part -> formula.alphabet().letter(counter -> silence[counter] + part.change().get(counter));
    Set<Rewrite> rewrites = new LinkedHashSet<>();
    for (Split split : splits) {
      List<Letter> whole = List.of(letter.apply(split.first().with(split.second().change())));
      if (split.first().anyone()) {
        rewrites.add(new Rewrite(whole, whole));
      }
      if (split.first().anyone() && split.second().anyone()) {
        List<Letter> halves = List.of(letter.apply(split.first()), letter.apply(split.second()));
        rewrites.add(new Rewrite(whole, halves));
        rewrites.add(new Rewrite(halves, whole));
      }
    }
    return rewrites;
  }
}
