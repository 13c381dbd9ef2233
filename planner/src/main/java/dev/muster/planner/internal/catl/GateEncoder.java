package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planning.Deadline;
import dev.muster.unstable.timed.LogicGate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * Writes the gates of a goal as constraints on flows, in place of the paper's (10) to (14).
 * Negations are gone, so a literal need only imply its gate, and not the other way round.
 */
final class GateEncoder {
  private final Model model;
  private final FlowTeam team;
  private final Goal goal;
  private final List<CapabilityFlow> flows;
  private final Visits visits;

  /** For each gate, how many or-gates may choose it. */
  private final Map<Integer, Integer> choosers = new HashMap<>();

  /** The literals of gates that several or-gates may choose. */
  private final Map<Integer, Integer> sharedChoices = new HashMap<>();

  /** For each gate, the literals that demand it. */
  private final Map<Integer, Set<Integer>> demands = new HashMap<>();

  /** Maps literals that exclude each other to the first of them. */
  private final Map<Integer, Integer> rivals = new HashMap<>();

  private final Map<Integer, int[]> exclusiveChoices = new LinkedHashMap<>();

  GateEncoder(Model model, FlowTeam team, Goal goal, List<CapabilityFlow> flows) {
    this.model = model;
    this.team = team;
    this.goal = goal;
    this.flows = flows;
    this.visits = new Visits(team, goal, false);
  }

  /** For the or-gates that take at most one of their open inputs, the literal of each input. */
  Map<Integer, int[]> exclusiveChoices() {
    return exclusiveChoices;
  }

  /** Each open root must hold where its literal does. */
  void encode(IntUnaryOperator literalOfRoot, Deadline deadline) {
    List<LogicGate> gates = team.circuit().gates();
    goal.openGates().stream()
        .filter(index -> gates.get(index) instanceof LogicGate.Any)
        .flatMap(index -> goal.openInputs(index).stream())
        .forEach(input -> choosers.merge(input, 1, Integer::sum));
    goal.openRoots().forEach(root -> demand(root, literalOfRoot.applyAsInt(root)));
    for (int index : goal.openGates()) {
      deadline.check();
      int demanded = literal(index);
      List<Integer> inputs = goal.openInputs(index);
      if (gates.get(index) instanceof LogicGate.Check check) {
        compare(check, demanded);
      } else if (gates.get(index) instanceof LogicGate.All || inputs.size() == 1) {
        inputs.forEach(input -> demand(input, demanded));
      } else {
        choose(index, inputs, demanded);
        visits.impliedBy(index).forEach((headcount, visit) -> require(headcount, visit, demanded));
      }
    }
  }

  /** One input is enough. Unless a choice could serve other gates too, exactly one is taken. */
  private void choose(int gate, List<Integer> inputs, int demanded) {
    if (inputs.stream().anyMatch(input -> choosers.getOrDefault(input, 0) > 1)) {
      model.clauseIf(
          demanded,
          inputs.stream()
              .mapToInt(input -> sharedChoices.computeIfAbsent(input, key -> model.bool()))
              .toArray());
      return;
    }
    int[] choices = model.bools(inputs.size());
    exclusiveChoices.put(gate, choices);
    model.exactly(0, Linear.count(choices).plusIf(demanded, -1));
    for (int choice = 0; choice < choices.length; choice++) {
      rivals.put(choices[choice], choices[0]);
      demand(inputs.get(choice), choices[choice]);
    }
  }

  private void demand(int gate, int literal) {
    demands.computeIfAbsent(gate, key -> new LinkedHashSet<>()).add(literal);
  }

  /** A literal that holds wherever the gate is demanded or chosen. The demands of rivals add up. */
  private int literal(int gate) {
    Set<Integer> demanding = demands.getOrDefault(gate, Set.of());
    Integer shared = sharedChoices.get(gate);
    if (shared == null && (demanding.size() == 1 || demanding.contains(Model.TRUE))) {
      return demanding.size() == 1 ? demanding.iterator().next() : Model.TRUE;
    }
    int literal = shared == null ? model.bool() : shared;
    Map<Integer, Linear> sums = new LinkedHashMap<>();
    for (int reader : demanding) {
      sums.computeIfAbsent(rivals.getOrDefault(reader, reader), key -> new Linear())
          .plusIf(reader, 1);
    }
    sums.values().forEach(sum -> model.atMost(0, sum.plusIf(literal, -1)));
    return literal;
  }

  /**
   * The row is scaled to the range that the headcount can have, which keeps its relaxation tight.
   */
  private void compare(LogicGate.Check check, int demanded) {
    Linear count = new Linear().plus(team.baseline(check));
    for (CapabilityFlow flow : flows) {
      CapabilityClass.Effect effect = flow.robotClass().effects().get(check.headcount());
      count.plus(effect.weight(), flow.visitors(effect.vertices(), check.tick(), check.tick()));
    }
    if (check.reached()) {
      int least = team.least(check);
      model.atLeast(least, count.plusIf(demanded, least - (check.minimum() + goal.margin())));
    } else {
      int most = team.most(check);
      model.atMost(most, count.plusIf(demanded, most - (check.minimum() - 1)));
    }
  }

  private void require(int headcount, Visits.Visit visit, int demanded) {
    Linear supply = CapabilityFlow.supply(flows, headcount, visit.first(), visit.last());
    model.atLeast(0, new Linear().plusIf(demanded, -visit.robots()).plus(1, supply));
  }
}
