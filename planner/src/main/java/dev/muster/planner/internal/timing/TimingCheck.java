package dev.muster.planner.internal.timing;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.internal.automata.BuchiAutomaton;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.timing.TimingVerdict.Breaks;
import dev.muster.planner.internal.timing.TimingVerdict.Cause;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Can any execution of a plan, with the waits written in it, go wrong? Each step of each robot may
 * take any time within that robot's deviation, and no robot fails. The answer comes from a {@link
 * ZoneGraph} of the robots that matter, which is exponential in their number.
 *
 * <p>Plans must have been checked against the scenario, whose observation must be by state or by
 * event. An instance keeps the automata that it has built, and is for one thread.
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
  public TimingVerdict formula(Plan plan, Formula formula, Budget budget) {
    Inquiry inquiry = new Inquiry(scenario, plan);
    return verdict(() -> inquiry.deadlock(budget).or(() -> breach(inquiry, plan, formula, budget)));
  }

  private Optional<Breaks> breach(Inquiry inquiry, Plan plan, Formula formula, Budget budget) {
    BuchiAutomaton negation = negations.computeIfAbsent(formula, BuchiAutomaton::ofNegation);
    Letters letters = new Letters(scenario, plan, negation.alphabet());
    Party party = inquiry.team();
    if (ignoresRepeatedLetters(formula)) {
      int[] varying = IntStream.range(0, party.size()).filter(letters::varies).toArray();
      party = new Party(plan, varying.length == 0 ? IntStream.of(0) : IntStream.of(varying));
    }
    return inquiry.search(
        party, among -> new FormulaBreach(negation, letters, among), Cause.FORMULA, budget);
  }

  /** If so, a robot that changes no count only repeats letters, and can be left out. */
  private boolean ignoresRepeatedLetters(Formula formula) {
    return scenario.observation() == Observation.STATE
        && formula.leaves(Operation.class).stream().noneMatch(o -> o.operator() == Operator.NEXT);
  }

  /** Whether every execution is free of deadlock and of collisions on a graph. */
  public TimingVerdict collisions(Plan plan, Budget budget) {
    Inquiry inquiry = new Inquiry(scenario, plan);
    return verdict(() -> inquiry.deadlock(budget).or(() -> collision(inquiry, plan, budget)));
  }

  private static Optional<Breaks> collision(Inquiry inquiry, Plan plan, Budget budget) {
    List<Party> cleared = new ArrayList<>();
    for (int[] pair : CollisionBreach.crossingPairs(plan)) {
      if (cleared.stream().noneMatch(p -> p.memberOf(pair[0]) >= 0 && p.memberOf(pair[1]) >= 0)) {
        Party party = new Party(plan, IntStream.of(pair));
        Optional<Breaks> found =
            inquiry.search(
                party, among -> new CollisionBreach(plan, among), Cause.COLLISION, budget);
        if (found.isPresent()) {
          return found;
        }
        cleared.add(party);
      }
    }
    return Optional.empty();
  }

  /** Whether no robot ever waits for ever. */
  public TimingVerdict deadlock(Plan plan, Budget budget) {
    return verdict(() -> new Inquiry(scenario, plan).deadlock(budget));
  }

  private static TimingVerdict verdict(Supplier<Optional<Breaks>> search) {
    try {
      return search.get().map(TimingVerdict.class::cast).orElse(new TimingVerdict.Holds());
    } catch (LimitException limit) {
      return new TimingVerdict.Undecided(String.valueOf(limit.getMessage()));
    }
  }
}
