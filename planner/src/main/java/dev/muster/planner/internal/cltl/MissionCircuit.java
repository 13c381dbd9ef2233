package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import dev.muster.planner.internal.solver.Model;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.NormalForm;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A cLTL+ mission on a lasso, as a monotone function of what the robots show at each step. After
 * Sahin, Nilsson and Ozay, "Multirobot Coordination with Counting Temporal Logics". Its size is
 * O(horizon × robots × formula × (τ + 1)).
 */
public final class MissionCircuit {
  private final Circuit circuit;
  private final int[] requirements;
  private final int whole;

  private MissionCircuit(Scenario scenario, Circuit circuit, OuterLayer outer) {
    this.circuit = circuit;
    requirements =
        scenario.mission().stream()
            .mapToInt(requirement -> outer.signal(NormalForm.of(requirement.formula()))[0])
            .toArray();
    whole = circuit.all(requirements);
  }

  /** Over {@link Fact.Shows}: enough for the mission to hold under any spread up to τ. */
  public static MissionCircuit ofRobots(Scenario scenario, Loop loop, int tau) {
    return ofSquads(scenario, Collections.nCopies(scenario.robots().size(), 1), loop, tau);
  }

  /** The same, where each robot stands for a squad of so many that show what it shows. */
  public static MissionCircuit ofSquads(
      Scenario scenario, List<Integer> sizes, Loop loop, int tau) {
    return ofSquads(scenario, sizes, loop, tau, new Circuit());
  }

  /** The value of that circuit where it is known what the robots show. No gate is kept. */
  public static boolean holds(
      Scenario scenario, List<Integer> sizes, Loop loop, int tau, Predicate<Fact.Shows> shown) {
    Circuit known = new Circuit(fact -> shown.test((Fact.Shows) fact));
    return ofSquads(scenario, sizes, loop, tau, known).whole == Circuit.TRUE;
  }

  private static MissionCircuit ofSquads(
      Scenario scenario, List<Integer> sizes, Loop loop, int tau, Circuit circuit) {
    Timeline timeline = new Timeline(circuit, loop);
    RobustCounts counts = new RobustCounts(timeline, scenario.robots(), sizes, tau);
    return new MissionCircuit(scenario, circuit, new OuterLayer(timeline, counts::anyReached, tau));
  }

  /** Over {@link Fact.Reaches}, for lockstep and propositional inner formulas. */
  public static MissionCircuit ofCounts(Scenario scenario, Loop loop) {
    Circuit circuit = new Circuit();
    Timeline timeline = new Timeline(circuit, loop);
    Function<Count, int[]> reached = count -> timeline.facts(step -> new Fact.Reaches(count, step));
    OuterLayer outer =
        new OuterLayer(timeline, any -> timeline.any(any.stream().map(reached).toList()), 0);
    return new MissionCircuit(scenario, circuit, outer);
  }

  /**
   * Facts that are enough for the whole mission, chosen to be cheap.
   *
   * @param price infinite for a fact that cannot be had
   * @return nothing if the facts that can be had are not enough
   */
  public Optional<List<Fact>> support(ToDoubleFunction<Fact> price) {
    return circuit.support(whole, price);
  }

  /** For each requirement, a literal that implies it. */
  int[] encode(Model model, ToIntFunction<Fact> literalOf) {
    return circuit.encode(requirements, model, literalOf);
  }
}
