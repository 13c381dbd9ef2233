package dev.muster.planner.internal.discrete.alone;

import dev.muster.error.LimitException;
import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.planner.internal.discrete.mapf.PathLeg;
import dev.muster.planner.internal.discrete.mapf.PlaceSets;
import dev.muster.planner.internal.discrete.mapf.Roads;
import dev.muster.unstable.automata.BuchiAutomaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The product of a robot's world with its formula. A node is a place, and the automaton's state
 * after reading it. The marks of a move are the automaton's, then one for each recurring condition
 * that holds at its end, then one for each condition that is to hold once.
 */
final class OwnProduct {
  /** Takes a move to a node. */
  interface MoveConsumer {
    void accept(int node, long marks, double time);
  }

  private final Roads roads;
  private final PlaceAutomaton automaton;
  private final BitSet allowed;
  private final BitSet lasting;
  private final BitSet restful;
  private final List<BitSet> conditions;
  private final int firstCondition;
  private final int firstOnce;

  OwnProduct(Roads roads, OwnFormula formula, Function<Formula, BitSet> where) {
    this.roads = roads;
    automaton = new PlaceAutomaton(formula.others(), roads.size(), where);
    allowed = PlaceSets.common(where.apply(Constant.TRUE), formula.always().stream().map(where));
    lasting = PlaceSets.common(allowed, formula.lasting().stream().map(where));
    restful =
        PlaceSets.common(
            PlaceSets.common(lasting, roads.stays()), formula.recurring().stream().map(where));
    conditions =
        Stream.concat(formula.recurring().stream(), formula.once().stream()).map(where).toList();
    firstCondition = Long.bitCount(automaton.allMarks());
    firstOnce = firstCondition + formula.recurring().size();
    if (firstCondition + conditions.size() >= Long.SIZE) {
      throw new LimitException("A robot has more than 63 places to visit.");
    }
  }

  Roads roads() {
    return roads;
  }

  int size() {
    return roads.size() * automaton.states();
  }

  int states() {
    return automaton.states();
  }

  /** Whether there is no automaton to heed. */
  boolean isPlain() {
    return automaton.acceptsAll();
  }

  int place(int node) {
    return node / automaton.states();
  }

  int state(int node) {
    return node % automaton.states();
  }

  /** The marks that each lap must gather. */
  int[] recurringMarks() {
    return IntStream.range(0, firstOnce).toArray();
  }

  int[] onceMarks() {
    return IntStream.range(firstOnce, firstCondition + conditions.size()).toArray();
  }

  BitSet usable(boolean inLoop) {
    return inLoop ? lasting : allowed;
  }

  /** A stay is a move that takes no time. */
  void forEachMove(int node, boolean inLoop, MoveConsumer consumer) {
    int from = place(node);
    int[] next = roads.next(from);
    double[] times = roads.times(from);
    for (int move = 0; move < next.length; move++) {
      enter(state(node), next[move], times[move], inLoop, consumer);
    }
    if (roads.stays().get(from)) {
      enter(state(node), from, 0, inLoop, consumer);
    }
  }

  void enter(int state, int place, double time, boolean inLoop, MoveConsumer consumer) {
    if (!usable(inLoop).get(place)) {
      return;
    }
    long shown = 0;
    for (int i = 0; i < conditions.size(); i++) {
      shown |= conditions.get(i).get(place) ? 1L << (firstCondition + i) : 0;
    }
    List<BuchiAutomaton.Transition> transitions = automaton.successors(state, place);
    for (int i = 0; i < transitions.size(); i++) {
      BuchiAutomaton.Transition one = transitions.get(i);
      consumer.accept(place * automaton.states() + one.target(), shown | one.marks(), time);
    }
  }

  /** Whether a robot that stays for ever meets its formula, once it has made its visits. */
  boolean rests(int node) {
    return restful.get(place(node))
        && automaton.leads(state(node), state(node), automaton.allMarks(), place(node));
  }

  BitSet restingPlaces(int state) {
    return automaton.leading(state, state, automaton.allMarks(), restful);
  }

  /** Where a robot may go without leaving the state. */
  BitSet keeping(int state, boolean inLoop) {
    return automaton.leading(state, state, 0, usable(inLoop));
  }

  /** The places at which a move may have the mark. */
  BitSet carrying(int mark, boolean inLoop) {
    return mark < firstCondition
        ? usable(inLoop)
        : PlaceSets.common(usable(inLoop), conditions.get(mark - firstCondition));
  }

  /** A leg to the places at which the transition can be made, with the state that it is in. */
  record StateLeg(PathLeg leg, int state) {}

  /** The legs that stand for a move which changes the state, or gathers these marks, or both. */
  List<StateLeg> legsOf(int fromState, int toState, long gathered, boolean inLoop) {
    List<StateLeg> legs = new ArrayList<>();
    long ofAutomaton = gathered & automaton.allMarks();
    if (fromState != toState || ofAutomaton != 0) {
      BitSet target = automaton.leading(fromState, toState, ofAutomaton, usable(inLoop));
      legs.add(new StateLeg(new PathLeg(keeping(fromState, inLoop), target), fromState));
    }
    for (long left = gathered & ~ofAutomaton; left != 0; left &= left - 1) {
      BitSet within = keeping(toState, inLoop);
      BitSet target = PlaceSets.common(within, carrying(Long.numberOfTrailingZeros(left), inLoop));
      legs.add(new StateLeg(new PathLeg(within, target), toState));
    }
    return legs;
  }
}
