package dev.muster.unstable.timed;

import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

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

  /**
   * The same under a plan with one step a tick.
   *
   * @param lostAt by robot name, the time from which a robot counts for nothing
   */
  public int[] evaluate(Scenario scenario, Plan plan, Map<String, Double> lostAt) {
    List<Robot> robots = scenario.robots();
    IntFunction<IntStream> presentAt = presentAt(scenario, lostAt);
    return evaluate(
        (index, tick) ->
            (int)
                presentAt
                    .apply(tick)
                    .filter(
                        robot ->
                            headcounts
                                .get(index)
                                .includes(robots.get(robot), plan.stepAt(robot, tick).vertex()))
                    .count());
  }

  /** For each tick, the robots that have not been lost by then. */
  public static IntFunction<IntStream> presentAt(Scenario scenario, Map<String, Double> lostAt) {
    Ticks ticks = new Ticks(scenario.tick());
    int[] lostAtTick =
        scenario.robots().stream()
            .map(robot -> lostAt.get(robot.name()))
            .mapToInt(time -> time == null ? Integer.MAX_VALUE : ticks.ceil(time))
            .toArray();
    return tick -> IntStream.range(0, lostAtTick.length).filter(robot -> tick < lostAtTick[robot]);
  }

  /** The outputs that hold when the gates have these values. */
  public List<Integer> met(int[] values) {
    return outputs.stream().filter(output -> values[output] >= 0).toList();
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
