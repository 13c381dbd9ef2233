package dev.muster.planner.internal.optimal;

import dev.muster.planner.internal.optimal.JointMoves.TeamMove;
import dev.muster.unstable.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The team transition system (Section 4.1), up to permutations of interchangeable robots. It has a
 * state for each instant at which some robot is at a vertex; state 0 is the start.
 */
final class TeamSystem {
  private static final int MOVES_BETWEEN_CHECKS = 1 << 12;
  private static final int TRAVELLING_STATE_BYTES = 200;

  private final TeamSlots slots;
  private final JointMoves moves;
  private final StateTable states;
  private final LongArrayList ticksByLabel = new LongArrayList();
  private final Digraph transitions;

  /** Explores all that is reachable, or throws a {@link LimitException}. */
  TeamSystem(TeamSlots slots, boolean avoidsCollisions, SizeLimit limit) {
    this.slots = slots;
    this.moves = new JointMoves(slots, avoidsCollisions);
    int bits = IntStream.range(0, slots.size()).map(s -> slots.system(s).bits()).max().orElse(1);
    this.states = new StateTable(slots.size(), bits);
    this.transitions = new Exploration(limit).run();
  }

  TeamSlots slots() {
    return slots;
  }

  int size() {
    return states.size();
  }

  /** How many states of named robots these stand for, if every permutation is reachable. */
  BigInteger permutations() {
    return IntStream.range(0, size())
        .mapToObj(state -> slots.permutations(states.state(state)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The robots' own states, by slot. */
  int[] state(int state) {
    return states.state(state);
  }

  /** Between two states there is only the quickest transition: a slower one shows the same. */
  Digraph transitions() {
    return transitions;
  }

  long ticks(int label) {
    return ticksByLabel.getLong(label);
  }

  long bytes() {
    return 3 * states.bytes() + TRAVELLING_STATE_BYTES * slots.travellingStates();
  }

  /** What each robot does in the transition between two states. */
  TeamMove move(int from, int to) {
    int[] target = states.state(to);
    List<TeamMove> found = new ArrayList<>();
    moves.forEach(
        states.state(from),
        () -> {
          if (Arrays.equals(moves.next(), target)) {
            found.add(moves.copy());
          }
        });
    return Collections.min(found, Comparator.comparingLong(TeamMove::ticks));
  }

  private final class Exploration {
    private final SizeLimit limit;
    private final Digraph.Builder graph = new Digraph.Builder();
    private final Long2IntOpenHashMap labels = new Long2IntOpenHashMap();
    private final IntArrayList targets = new IntArrayList();

    /** By state: the least ticks to it from the state being expanded, or zero. */
    private final LongArrayList quickest = LongArrayList.of(0);

    private long movesSeen;

    /** Of all states met so far. It runs far ahead of the work, so a hopeless case ends soon. */
    private double movesInSight;

    Exploration(SizeLimit limit) {
      this.limit = limit;
    }

    Digraph run() {
      states.numberOf(slots.start());
      for (int state = 0; state < states.size(); state++) {
        moves.forEach(states.state(state), this::note);
        for (int index = 0; index < targets.size(); index++) {
          int target = targets.getInt(index);
          graph.addEdge(target, labelOf(quickest.set(target, 0)));
        }
        targets.clear();
        graph.finishNode();
      }
      checkLimit();
      return graph.build(states.size());
    }

    private void note() {
      int target = states.numberOf(moves.next());
      if (target == quickest.size()) {
        quickest.add(0);
        movesInSight += moves.count(moves.next());
      }
      long known = quickest.getLong(target);
      if (known == 0) {
        targets.add(target);
      }
      if (known == 0 || moves.ticks() < known) {
        quickest.set(target, moves.ticks());
      }
      if (++movesSeen % MOVES_BETWEEN_CHECKS == 0) {
        checkLimit();
      }
    }

    private int labelOf(long ticks) {
      int label = labels.getOrDefault(ticks, labels.size());
      if (label == labels.size()) {
        labels.put(ticks, label);
        ticksByLabel.add(ticks);
      }
      return label;
    }

    private void checkLimit() {
      limit.checkSize("The team system", states.size(), (long) movesInSight);
      limit.checkMemory("The team system", states.size(), graph.edgeCount(), bytes());
    }
  }
}
