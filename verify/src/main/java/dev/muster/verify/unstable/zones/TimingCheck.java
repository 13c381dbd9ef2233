package dev.muster.verify.unstable.zones;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.Waits;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Can any execution of a plan, with the waits written in it, go wrong? Each step of each robot may
 * take any time within that robot's deviation, and no robot fails. The answer comes from a {@link
 * ZoneGraph} of the robots that matter, which is exponential in their number.
 *
 * <p>Plans must have been checked against the scenario, whose observation must be by state or by
 * event. An instance keeps the automata that it has built, and is for one thread. Each question is
 * answered by a counterexample, or by none if it is proven that there is none. It throws a {@link
 * LimitException} once its budget is spent.
 */
public final class TimingCheck {
  private final Scenario scenario;
  private final Map<Formula, BuchiAutomaton> negations = new HashMap<>();

  public TimingCheck(Scenario scenario) {
    if (scenario.observation() == Observation.TICK) {
      throw new IllegalArgumentException("zones follow commits, not ticks");
    }
    this.scenario = scenario;
  }

  /** Whether every execution is free of deadlock and satisfies an untimed formula. */
  public Optional<TimedCounterexample> formula(Plan plan, Formula formula, Budget budget) {
    CounterexampleSearch search = new CounterexampleSearch(scenario, plan);
    return search.deadlock(budget).or(() -> violation(search, plan, formula, budget));
  }

  private Optional<TimedCounterexample> violation(
      CounterexampleSearch search, Plan plan, Formula formula, Budget budget) {
    BuchiAutomaton negation = negations.computeIfAbsent(formula, BuchiAutomaton::ofNegation);
    PlanCounts counts = new PlanCounts(scenario, plan);
    Function<Predicate<Contributions.Share>, Letter> letters = counts.letters(negation.alphabet());
    Waits team = search.team();
    if (ignoresRepeatedLetters(formula)) {
      int[] varying = counts.robotsOf(formula);
      team = team.closureOf(varying.length == 0 ? new int[] {0} : varying);
    }
    return search.search(
        team,
        among -> new FormulaViolation(negation, letters, among),
        TimedCounterexample.Cause.FORMULA,
        budget);
  }

  /** If so, a robot that changes no count only repeats letters, and can be left out. */
  private boolean ignoresRepeatedLetters(Formula formula) {
    return scenario.observation() == Observation.STATE
        && formula.leaves(Operation.class).stream().noneMatch(o -> o.operator() == Operator.NEXT);
  }

  /** Whether every execution is free of deadlock and of collisions on a graph. */
  public Optional<TimedCounterexample> collisions(Plan plan, Budget budget) {
    CounterexampleSearch search = new CounterexampleSearch(scenario, plan);
    return search.deadlock(budget).or(() -> collision(search, plan, budget));
  }

  private static Optional<TimedCounterexample> collision(
      CounterexampleSearch search, Plan plan, Budget budget) {
    List<BitSet> cleared = Stream.generate(BitSet::new).limit(plan.routes().size()).toList();
    for (Iterator<int[]> pairs = CollisionViolation.crossingPairs(plan).iterator();
        pairs.hasNext(); ) {
      int[] pair = pairs.next();
      if (!cleared.get(pair[0]).get(pair[1])) {
        Waits team = search.team().closureOf(pair);
        Optional<TimedCounterexample> found =
            search.search(
                team,
                among -> new CollisionViolation(plan, among),
                TimedCounterexample.Cause.COLLISION,
                budget);
        if (found.isPresent()) {
          return found;
        }
        BitSet members = new BitSet();
        IntStream.range(0, team.size()).map(team::robot).forEach(members::set);
        members.stream().forEach(robot -> cleared.get(robot).or(members));
      }
    }
    return Optional.empty();
  }

  /** Whether no robot ever waits for ever. */
  public Optional<TimedCounterexample> deadlock(Plan plan, Budget budget) {
    return new CounterexampleSearch(scenario, plan).deadlock(budget);
  }
}
