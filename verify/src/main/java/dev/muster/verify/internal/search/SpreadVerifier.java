package dev.muster.verify.internal.search;

import dev.muster.error.LimitException;
import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.NormalForm;
import dev.muster.verify.internal.bodies.BodySpread;
import dev.muster.verify.internal.search.ProductSearch.Extras;
import dev.muster.verify.internal.synthesis.FormulaOrder;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Finding.Fails;
import dev.muster.verify.result.Finding.Undecided;
import dev.muster.verify.result.Tolerance;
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
  static final long EFFORT = 600_000_000;
  private static final long SMALL_EFFORT = 5_000_000;

  private final PlanCounts counts;
  private final Runnable checkDeadline;

  /** The deadline is to throw a {@link LimitException}, which leaves a question undecided. */
  public SpreadVerifier(Scenario scenario, Plan plan, Runnable checkDeadline) {
    this.counts = new PlanCounts(scenario, plan);
    this.checkDeadline = checkDeadline;
  }

  public Finding check(Formula requirement, int tau) {
    return Findings.ofConjuncts(
        requirement, counts, conjunct -> decide(conjunct, tau, EFFORT, true));
  }

  /** The same, but the exact search gives up much sooner. */
  public Finding checkBriefly(Formula requirement, int tau) {
    return Findings.ofConjuncts(
        requirement, counts, conjunct -> decide(conjunct, tau, SMALL_EFFORT, true));
  }

  /** Whether the brief check holds. It spends no time on finding out why not. */
  public boolean proves(Formula requirement, int tau) {
    return Findings.ofConjuncts(
            requirement, counts, conjunct -> decide(conjunct, tau, SMALL_EFFORT, false))
        .equals(Finding.HOLDS);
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
      return counts.scenario().hasBodies()
          ? BodySpread.tolerance(counts.scenario(), counts.plan(), checkDeadline)
          : new CollisionDetector(counts.scenario(), counts.plan()).tolerance(checkDeadline);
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

  private Finding decide(Conjunct conjunct, int tau, long effort, boolean triesLags) {
    if (AnchorBounds.prove(conjunct, tau)) {
      return Finding.HOLDS;
    }
    LagFalsifier lags = new LagFalsifier(conjunct, checkDeadline);
    Optional<Interleaving> fault = lags.faultInLockstep();
    if (fault.isEmpty() && tau > 0 && !followsFromSpread(conjunct, tau)) {
      fault = triesLags ? lags.faultWithin(tau) : fault;
      fault = fault.or(() -> search(conjunct, tau, effort));
    }
    return fault.<Finding>map(conjunct::report).orElse(Finding.HOLDS);
  }

  /** Whether the orderings that would make a conjunct safe at any speed need no more than τ. */
  private boolean followsFromSpread(Conjunct conjunct, int tau) {
    return conjunct.ignoresRepeats()
        && NormalForm.isAlways(conjunct.formula())
        && FormulaOrder.of(
                conjunct.formula(), counts, TeamTimeline.of(counts.plan(), conjunct.robots()))
            .filter(
                order -> order.orderings().stream().allMatch(ordering -> -ordering.offset() >= tau))
            .isPresent();
  }

  /** The exact answer, with a counterexample that the monitors see where one is found. */
  Optional<Interleaving> search(Conjunct conjunct, int tau, long effort) {
    // One robot that changes no count can hold back the anchor time as well as all of them can.
    int[] robots = conjunct.robots();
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
        extras -> search(conjunct, tau, members, standIn, extras, effort);
    if (counts.scenario().observation() == Observation.STATE) {
      OptionalInt lateStart =
          NormalForm.isAlways(conjunct.formula()) ? OptionalInt.empty() : OptionalInt.of(tau);
      return search
          .apply(new Extras(!conjunct.ignoresRepeats(), lateStart))
          .map(fault -> ordinaryIfPossible(fault, search));
    }
    // The robots left out add empty letters, but only so many. Try none and any number first.
    Optional<Interleaving> fault = search.apply(Extras.NONE);
    if (fault.isPresent()
        || members.length == counts.teamSize()
        || search.apply(new Extras(true, OptionalInt.empty())).isEmpty()) {
      return fault;
    }
    return search(
        conjunct, tau, IntStream.range(0, counts.teamSize()).toArray(), 0, Extras.NONE, effort);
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
      Conjunct conjunct, int tau, int[] members, int standIn, Extras extras, long effort) {
    ProductSearch search =
        new ProductSearch(conjunct, new SpreadRule(members, tau), extras, effort, checkDeadline);
    return search
        .run()
        .map(
            path ->
                new CounterexampleExpansion(search.system(), members, standIn, counts.teamSize())
                    .of(path, tau, conjunct.passesToShow()));
  }

  /** A sufficient test only: the conjunct holds from every letter of every execution. */
  private Finding decideForAnySpread(Conjunct conjunct) {
    if (AnchorBounds.prove(conjunct, Integer.MAX_VALUE)
        || followsFromSpread(conjunct, Integer.MAX_VALUE)) {
      return Finding.HOLDS;
    }
    boolean startsLate = counts.scenario().observation() == Observation.STATE;
    Conjunct always =
        startsLate
            ? new Conjunct(Operator.RELEASE.of(Constant.FALSE, conjunct.formula()), counts)
            : conjunct;
    CommitRule free = WaitRule.none(counts.plan(), conjunct.robots());
    Extras extras = new Extras(!conjunct.ignoresRepeats(), OptionalInt.empty());
    return new ProductSearch(always, free, extras, SMALL_EFFORT, checkDeadline).run().isEmpty()
        ? Finding.HOLDS
        : new Undecided("Some spread may break it.");
  }
}
