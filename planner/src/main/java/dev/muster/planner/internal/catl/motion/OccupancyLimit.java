package dev.muster.planner.internal.catl.motion;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.timed.Headcount;
import dev.muster.unstable.timed.LogicGate;
import dev.muster.unstable.timed.TimedCircuit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How many robots may be where they harm a comparison of the mission: counted by an upper limit, or
 * not counted by a lower one.
 *
 * @param reached whether the headcount has to reach a minimum, or to stay below one
 * @param mostAt by tick, for the ticks at which the plan relies on the comparison
 */
record OccupancyLimit(Headcount headcount, boolean reached, SortedMap<Integer, Integer> mostAt) {
  /** Whether a robot of the headcount's group does harm while it shows this vertex, or none. */
  boolean isHarmedBy(Robot robot, Optional<String> vertex) {
    return headcount.includes(robot, vertex) != reached;
  }

  /**
   * Limits that are enough for what a plan meets of the mission, with the robustness that it has.
   *
   * @param values those of the gates under the plan
   * @param presentAt the robots that have not been lost by a tick
   */
  static Collection<OccupancyLimit> reliedOn(
      Scenario scenario, TimedCircuit circuit, int[] values, IntFunction<IntStream> presentAt) {
    List<Robot> robots = scenario.robots();
    int margin = Math.max(0, circuit.robustness(values));
    Map<List<?>, OccupancyLimit> limits = new LinkedHashMap<>();
    for (LogicGate.Check check : witness(circuit, gate -> values[gate] >= margin)) {
      Headcount headcount = circuit.headcounts().get(check.headcount());
      // The robots that a task needs stay inside their region anyway.
      if (!check.reached() || headcount instanceof Headcount.Satisfying) {
        int members =
            (int)
                presentAt
                    .apply(check.tick())
                    .filter(robot -> robots.get(robot).belongsTo(headcount.group()))
                    .count();
        int most = check.reached() ? members - check.minimum() - margin : check.minimum() - 1;
        limits
            .computeIfAbsent(
                List.of(headcount, check.reached()),
                key -> new OccupancyLimit(headcount, check.reached(), new TreeMap<>()))
            .mostAt
            .merge(check.tick(), most, Math::min);
      }
    }
    return limits.values();
  }

  /** Of the alternatives that hold, it takes the one with the fewest upper limits. */
  private static List<LogicGate.Check> witness(TimedCircuit circuit, IntPredicate holds) {
    List<LogicGate> gates = circuit.gates();
    double[] upperLimits = new double[gates.size()];
    List<List<Integer>> needed = new ArrayList<>();
    for (LogicGate gate : gates) {
      List<Integer> inputs = gate.inputs();
      if (gate instanceof LogicGate.Any) {
        inputs =
            inputs.stream()
                .filter(holds::test)
                .min(Comparator.comparingDouble(input -> upperLimits[input]))
                .stream()
                .toList();
      }
      upperLimits[needed.size()] =
          gate instanceof LogicGate.Check check && !check.reached()
              ? 1
              : inputs.stream().mapToDouble(input -> upperLimits[input]).sum();
      needed.add(inputs);
    }
    BitSet taken = new BitSet();
    circuit.outputs().stream().filter(holds::test).forEach(taken::set);
    List<LogicGate.Check> checks = new ArrayList<>();
    for (int gate = taken.length() - 1; gate >= 0; gate = taken.previousSetBit(gate - 1)) {
      needed.get(gate).forEach(taken::set);
      if (gates.get(gate) instanceof LogicGate.Check check) {
        checks.add(check);
      }
    }
    return checks;
  }
}
