package dev.muster.unstable.timed;

import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Timed requirements unrolled over their ticks into and-gates, or-gates and comparisons, with
 * negations pushed into the comparisons. Read with min and max in place of and and or, the circuit
 * gives the availability robustness of Leahy et al., Definition 10.
 *
 * @param gates inputs first
 * @param outputs the gate of each requirement
 */
public record TimedCircuit(
    List<Headcount> headcounts,
    List<LogicGate> gates,
    List<Integer> outputs,
    int lastTick,
    int teamSize) {
  /** The values of the headcounts over time. */
  public interface Counts {
    int at(int headcount, int tick);
  }

  public static TimedCircuit of(Scenario scenario, List<Requirement> requirements) {
    requirements.forEach(requirement -> TimedRequirements.check(scenario, requirement));
    return new Unroller(scenario).unroll(requirements);
  }

  /** The robustness of every gate, which is negative just where the gate does not hold. */
  public int[] evaluate(Counts counts) {
    return evaluateChecks(
        check -> check.robustness(counts.at(check.headcount(), check.tick()), teamSize));
  }

  /** The robustness of every gate, given that of the comparisons. */
  public int[] evaluateChecks(ToIntFunction<LogicGate.Check> robustness) {
    int[] values = new int[gates.size()];
    for (int index = 0; index < values.length; index++) {
      LogicGate gate = gates.get(index);
      if (gate instanceof LogicGate.Check check) {
        values[index] = robustness.applyAsInt(check);
      } else if (gate instanceof LogicGate.Fixed fixed) {
        values[index] = fixed.value() ? teamSize : -1;
      } else {
        boolean all = gate instanceof LogicGate.All;
        int value = all ? Integer.MAX_VALUE : Integer.MIN_VALUE;
        for (int input : gate.inputs()) {
          value = all ? Math.min(value, values[input]) : Math.max(value, values[input]);
        }
        values[index] = value;
      }
    }
    return values;
  }

  /** The robustness of all requirements together, from the values of the gates. */
  public int robustness(int[] values) {
    return outputs.stream().mapToInt(output -> values[output]).min().orElse(teamSize);
  }
}
