package dev.muster.planner.internal.verify;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.internal.execution.PlanCounts;
import dev.muster.internal.execution.Waits;
import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.CollisionOrder;
import dev.muster.planner.internal.synchronize.FormulaOrder;
import dev.muster.planner.internal.synchronize.Ordering;
import dev.muster.planner.internal.synchronize.TeamTimeline;
import dev.muster.planner.internal.synchronize.WaitGraph;
import dev.muster.planner.internal.timing.Budget;
import dev.muster.planner.internal.timing.TimedCounterexample;
import dev.muster.planner.internal.timing.TimingCheck;
import dev.muster.planner.internal.verify.CutSearch.Extras;
import dev.muster.planner.internal.verify.Finding.Fails;
import dev.muster.planner.internal.verify.Finding.Undecided;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decides whether a plan that obeys its own waits keeps a requirement for all travel times within
 * the scenario's deviations. Zones give the exact answer but suit only a few robots, so two cheaper
 * things come first: proofs for all travel times, and a search for a simple counterexample.
 */
public final class WaitVerifier {
  private static final long ZONES = 2_000_000;
  private static final long EFFORT = 100_000_000;
  private static final long SMALL_EFFORT = 1_000_000;

  private final Scenario scenario;
  private final Plan plan;
  private final Runnable checkDeadline;
  private final PlanCounts counts;
  private final WaitGraph waits;
  private final WaitRule rule;
  private final TimingCheck zones;
  private final Finding deadlock;

  /** The deadline is to throw a {@link LimitException}, which leaves a question undecided. */
  public WaitVerifier(Scenario scenario, Plan plan, Runnable checkDeadline) {
    this.scenario = scenario;
    this.plan = plan;
    this.checkDeadline = checkDeadline;
    counts = new PlanCounts(scenario, plan);
    waits = WaitGraph.of(plan);
    rule = new WaitRule(Waits.of(plan));
    boolean ticks = scenario.observation() == Observation.TICK;
    zones =
        new TimingCheck(
            ticks ? scenario.toBuilder().observation(Observation.STATE).build() : scenario);
    deadlock =
        Waits.lookAhead(plan)
            ? Findings.withinLimits(
                () -> findingOf(zones.deadlock(plan, budget()), this::reportDeadlock))
            : Finding.HOLDS;
  }

  /** Whether no robot ever waits for ever. Unless that holds, nothing else is decided. */
  public Finding deadlock() {
    return deadlock;
  }

  public Finding check(Formula requirement) {
    return unlessDeadlocked(() -> Findings.ofConjuncts(requirement, counts, this::decide));
  }

  public Finding collisions() {
    return unlessDeadlocked(this::decideCollisions);
  }

  private Finding unlessDeadlocked(Supplier<Finding> decide) {
    if (deadlock instanceof Fails) {
      return new Undecided("The robots deadlock.");
    }
    return deadlock instanceof Undecided ? deadlock : Findings.withinLimits(decide);
  }

  private Finding decide(Claim claim) {
    if (proves(() -> AnchorBounds.prove(claim, Integer.MAX_VALUE))
        || proves(() -> holdsAtAnySpeed(claim, claim.robots(), SMALL_EFFORT))
        || proves(() -> keepsItsOrder(claim))) {
      return Finding.HOLDS;
    }
    Optional<Interleaving> fault = drifts().fault(claim, claim.robots());
    if (fault.isPresent()) {
      return claim.report(fault.get());
    }
    return proves(() -> holdsAtAnySpeed(claim, packsOf(claim.robots()), EFFORT))
        ? Finding.HOLDS
        : findingOf(zones.formula(plan, claim.formula(), budget()), claim::report);
  }

  private Finding decideCollisions() {
    Encounters encounters = new Encounters(scenario, plan);
    if (proves(this::keepsOrderOfPassage)) {
      return Finding.HOLDS;
    }
    Optional<Interleaving> fault = drifts().fault(encounters, rule.members());
    if (fault.isPresent()) {
      return encounters.report(fault.get());
    }
    if (!encounters.isOnGraph()) {
      return new Undecided(
          "The waits alone do not keep the robots apart, and in a continuous world the deviations cannot be used to prove it.");
    }
    return findingOf(
        zones.collisions(plan, budget()),
        run -> encounters.report(encounters.faultIn(run).orElseThrow()));
  }

  /** A sufficient test that runs into a limit has just not helped. */
  private boolean proves(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (LimitException limit) {
      checkDeadline.run();
      return false;
    }
  }

  private boolean keepsItsOrder(Claim claim) {
    TeamTimeline timeline = TeamTimeline.of(plan);
    return FormulaOrder.of(claim.formula(), counts, timeline)
        .filter(order -> implied(order.orderings(), timeline))
        .isPresent();
  }

  private boolean keepsOrderOfPassage() {
    TeamTimeline timeline = TeamTimeline.of(plan);
    CollisionOrder order = new CollisionOrder(scenario, plan, timeline, checkDeadline);
    return !order.collidesInLockstep() && implied(order.orderings(), timeline);
  }

  private boolean implied(List<Ordering> orderings, TeamTimeline timeline) {
    for (Ordering ordering : orderings) {
      checkDeadline.run();
      if (!waits.implies(ordering, timeline.cycle())) {
        return false;
      }
    }
    return true;
  }

  /** Searches the members' executions at all speeds, ignoring their waits for other robots. */
  boolean holdsAtAnySpeed(Claim claim, int[] members, long effort) {
    boolean othersAddLetters = members.length < counts.teamSize() && !claim.ignoresRepeats();
    Rule relaxed = WaitRule.withinPacks(plan, members);
    Extras extras = new Extras(othersAddLetters, OptionalInt.empty());
    return new CutSearch(claim, relaxed, extras, effort, checkDeadline).run().isEmpty();
  }

  private int[] packsOf(int[] robots) {
    return rule.packs().stream()
        .filter(
            pack -> Arrays.stream(pack).anyMatch(robot -> Arrays.binarySearch(robots, robot) >= 0))
        .flatMapToInt(Arrays::stream)
        .sorted()
        .toArray();
  }

  private Finding findingOf(
      Optional<TimedCounterexample> found, Function<Interleaving, Fails> report) {
    if (found.isEmpty()) {
      return Finding.HOLDS;
    }
    return found.get().exact()
        ? report.apply(Interleaving.of(counts.teamSize(), found.get()))
        : new Undecided(
            "It fails once the travel times are rounded outward. Write durations and deviations with fewer digits.");
  }

  private Fails reportDeadlock(Interleaving execution) {
    int[] counters = execution.countersAt(execution.commits().size());
    Narrator narrator = new Narrator(plan);
    List<String> stuck =
        rule.stuck(counters)
            .mapToObj(robot -> narrator.name(robot) + " before step " + (counters[robot] + 1))
            .toList();
    return new Fails(
        "whatever the travel times, the waits deadlock, holding " + Words.all(stuck) + ".",
        execution.log(),
        true,
        rule.stuck(counters).boxed().toList());
  }

  private Drifts drifts() {
    return new Drifts(scenario, plan, checkDeadline);
  }

  private Budget budget() {
    return new Budget(ZONES, checkDeadline);
  }
}
