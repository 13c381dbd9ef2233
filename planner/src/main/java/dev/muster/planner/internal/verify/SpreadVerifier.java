package dev.muster.planner.internal.verify;

import dev.muster.error.LimitException;
import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.internal.execution.PlanCounts;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.FormulaOrder;
import dev.muster.planner.internal.synchronize.Rewriting;
import dev.muster.planner.internal.synchronize.TeamTimeline;
import dev.muster.planner.internal.verify.CutSearch.Extras;
import dev.muster.planner.internal.verify.Finding.Fails;
import dev.muster.planner.internal.verify.Finding.Undecided;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides whether a plan satisfies a requirement τ-robustly: in every execution whose spread is at
 * most τ (Definition 7 of Sahin, Nilsson and Ozay, "Multirobot Coordination with Counting Temporal
 * Logics"). The plan's waits and the scenario's deviations play no part.
 */
public final class SpreadVerifier {
  private static final long EFFORT = 600_000_000;
  private static final long SMALL_EFFORT = 5_000_000;

  private final PlanCounts counts;
  private final Runnable checkDeadline;

  /** The deadline is to throw a {@link LimitException}, which leaves a question undecided. */
  public SpreadVerifier(Scenario scenario, Plan plan, Runnable checkDeadline) {
    this.counts = new PlanCounts(scenario, plan);
    this.checkDeadline = checkDeadline;
  }

  public Finding check(Formula requirement, int tau) {
    return Findings.ofConjuncts(requirement, counts, claim -> decide(claim, tau));
  }

  public Finding collisions(int tau) {
    Tolerance tolerance = collisionTolerance();
    if (tolerance instanceof Tolerance.Exactly exactly && exactly.tau() < tau) {
      return exactly.beyond();
    }
    return tolerance instanceof Tolerance.AtLeast least && least.tau() < tau
        ? new Undecided(least.reason())
        : Finding.HOLDS;
  }

  public Tolerance collisionTolerance() {
    try {
      return new Encounters(counts.scenario(), counts.plan()).tolerance(checkDeadline);
    } catch (LimitException limit) {
      return new Tolerance.AtLeast(-1, Findings.reason(limit));
    }
  }

  /**
   * Tries spreads of 0, 1, 2, 4, ... and then halves the gap, since a larger one only adds runs.
   */
  public Tolerance tolerance(Formula requirement) {
    if (Findings.ofConjuncts(requirement, counts, this::decideForAnySpread).equals(Finding.HOLDS)) {
      return new Tolerance.Unlimited();
    }
    int longest =
        counts.plan().routes().stream().mapToInt(route -> route.steps().size()).max().orElse(1);
    int holds = -1;
    int beyond = 4 * longest + 1;
    Finding finding = new Undecided("Larger spreads were not tried.");
    while (holds + 1 < beyond) {
      int tau = Math.max(holds + 1, Math.min(2 * holds, (holds + beyond) / 2));
      Finding found = check(requirement, tau);
      if (found.equals(Finding.HOLDS)) {
        holds = tau;
      } else {
        beyond = tau;
        finding = found;
      }
    }
    return finding instanceof Fails fails
        ? new Tolerance.Exactly(holds, fails)
        : new Tolerance.AtLeast(holds, ((Undecided) finding).reason());
  }

  private Finding decide(Claim claim, int tau) {
    if (AnchorBounds.prove(claim, tau)) {
      return Finding.HOLDS;
    }
    Lags lags = new Lags(claim, checkDeadline);
    Optional<Interleaving> fault = lags.faultInLockstep();
    if (fault.isEmpty() && tau > 0 && !followsFromSpread(claim, tau)) {
      fault = lags.faultWithin(tau).or(() -> search(claim, tau));
    }
    return fault.<Finding>map(claim::report).orElse(Finding.HOLDS);
  }

  /** Whether the orderings that would make a claim safe at any speed need no more than τ. */
  private boolean followsFromSpread(Claim claim, int tau) {
    return claim.ignoresRepeats()
        && Rewriting.isAlways(claim.formula())
        && FormulaOrder.of(claim.formula(), counts, TeamTimeline.of(counts.plan(), claim.robots()))
            .filter(
                order -> order.orderings().stream().allMatch(ordering -> -ordering.offset() >= tau))
            .isPresent();
  }

  /** The exact answer, with a counterexample that the monitors see where one is found. */
  Optional<Interleaving> search(Claim claim, int tau) {
    // One robot that changes no count can hold back the anchor time as well as all of them can.
    int[] robots = claim.robots();
    int standIn =
        IntStream.range(0, counts.teamSize())
            .filter(robot -> Arrays.binarySearch(robots, robot) < 0)
            .findFirst()
            .orElse(0);
    int[] members =
        IntStream.concat(Arrays.stream(robots), IntStream.of(standIn))
            .distinct()
            .sorted()
            .toArray();
    Function<Extras, Optional<Interleaving>> search =
        extras -> search(claim, tau, members, standIn, extras);
    if (counts.scenario().observation() == Observation.STATE) {
      OptionalInt lateStart =
          Rewriting.isAlways(claim.formula()) ? OptionalInt.empty() : OptionalInt.of(tau);
      return search
          .apply(new Extras(!claim.ignoresRepeats(), lateStart))
          .map(fault -> ordinaryIfPossible(fault, search));
    }
    // The robots left out add empty letters, but only so many. Try none and any number first.
    Optional<Interleaving> fault = search.apply(Extras.NONE);
    if (fault.isPresent()
        || members.length == counts.teamSize()
        || search.apply(new Extras(true, OptionalInt.empty())).isEmpty()) {
      return fault;
    }
    return search(claim, tau, IntStream.range(0, counts.teamSize()).toArray(), 0, Extras.NONE);
  }

  private static Interleaving ordinaryIfPossible(
      Interleaving fault, Function<Extras, Optional<Interleaving>> search) {
    try {
      return fault.isOrdinary() ? fault : search.apply(Extras.NONE).orElse(fault);
    } catch (LimitException limit) {
      return fault;
    }
  }

  private Optional<Interleaving> search(
      Claim claim, int tau, int[] members, int standIn, Extras extras) {
    CutSearch search =
        new CutSearch(claim, new SpreadRule(members, tau), extras, EFFORT, checkDeadline);
    return search
        .run()
        .map(
            path ->
                new Reenactment(search.cuts(), members, standIn, counts.teamSize())
                    .of(path, tau, claim.passesToShow()));
  }

  /** A sufficient test only: the claim holds from every letter of every execution. */
  private Finding decideForAnySpread(Claim claim) {
    if (AnchorBounds.prove(claim, Integer.MAX_VALUE)
        || followsFromSpread(claim, Integer.MAX_VALUE)) {
      return Finding.HOLDS;
    }
    boolean startsLate = counts.scenario().observation() == Observation.STATE;
    Claim always =
        startsLate
            ? new Claim(Operator.RELEASE.of(Constant.FALSE, claim.formula()), counts)
            : claim;
    Rule free = WaitRule.none(counts.plan(), claim.robots());
    Extras extras = new Extras(!claim.ignoresRepeats(), OptionalInt.empty());
    return new CutSearch(always, free, extras, SMALL_EFFORT, checkDeadline).run().isEmpty()
        ? Finding.HOLDS
        : new Undecided("Some spread may break it.");
  }
}
