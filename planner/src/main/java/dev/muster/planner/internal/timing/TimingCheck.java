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
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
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
  /** What guessing may spend after the search has given up. */
  private static final long GUESSING_BUDGET = 100_000;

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
    try {
      return inquiry.explore(
          party, new FormulaBreach(negation, letters, party), Cause.FORMULA, budget);
    } catch (LimitException limit) {
      return guess(
          inquiry, new FormulaBreach(negation, letters, inquiry.team()), Cause.FORMULA, limit);
    }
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
    try {
      for (int[] pair : CollisionBreach.crossingPairs(plan)) {
        if (cleared.stream().noneMatch(p -> p.memberOf(pair[0]) >= 0 && p.memberOf(pair[1]) >= 0)) {
          Party party = new Party(plan, IntStream.of(pair));
          Optional<Breaks> found =
              inquiry.explore(party, new CollisionBreach(plan, party), Cause.COLLISION, budget);
          if (found.isPresent()) {
            return found;
          }
          cleared.add(party);
        }
      }
      return Optional.empty();
    } catch (LimitException limit) {
      return guess(inquiry, new CollisionBreach(plan, inquiry.team()), Cause.COLLISION, limit);
    }
  }

  /** Whether no robot ever waits for ever. */
  public TimingVerdict deadlock(Plan plan, Budget budget) {
    return verdict(() -> new Inquiry(scenario, plan).deadlock(budget));
  }

  /**
   * The least upper bound on how long an execution can go, after the prefix, without a letter that
   * satisfies a propositional formula. The search stops at the first time above the ceiling, and
   * returns that. All robots must wait for each other once in every lap.
   *
   * @return empty if the budget ran out
   */
  public OptionalDouble largestGap(Plan plan, Formula task, double ceiling, Budget budget) {
    Inquiry inquiry = new Inquiry(scenario, plan);
    Party team = inquiry.team();
    ZoneGraph zones = new ZoneGraph(team, inquiry.times(), LeadTable.UNCAPPED, budget);
    GapSearch search = new GapSearch(team, zones, budget, new TaskLetters(scenario, plan, task));
    LongToDoubleFunction time = units -> inquiry.times().time(units).doubleValue();
    try {
      return OptionalDouble.of(
          time.applyAsDouble(search.run(units -> time.applyAsDouble(units) > ceiling)));
    } catch (LimitException limit) {
      return OptionalDouble.empty();
    }
  }

  private static Optional<Breaks> guess(
      Inquiry inquiry, Breach breach, Cause cause, LimitException limit) {
    try {
      Optional<Breaks> found = inquiry.guess(breach, cause, new Budget(GUESSING_BUDGET, () -> {}));
      if (found.isPresent()) {
        return found;
      }
    } catch (LimitException guessingLimit) {
      limit.addSuppressed(guessingLimit);
    }
    throw limit;
  }

  private static TimingVerdict verdict(Supplier<Optional<Breaks>> search) {
    try {
      return search.get().map(TimingVerdict.class::cast).orElse(new TimingVerdict.Holds());
    } catch (LimitException limit) {
      return new TimingVerdict.Undecided(String.valueOf(limit.getMessage()));
    }
  }
}
