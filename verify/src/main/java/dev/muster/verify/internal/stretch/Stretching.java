package dev.muster.verify.internal.stretch;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.logic.Conjuncts;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Words;
import dev.muster.verify.internal.search.SpreadVerifier;
import dev.muster.verify.internal.synthesis.FormulaOrder;
import dev.muster.verify.internal.synthesis.Ordering;
import dev.muster.verify.internal.synthesis.WaitSynthesis;
import dev.muster.verify.result.Finding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Inserts the fewest stays with which a plan's robots pass each place in their order, and cannot
 * collide at a spread of τ. If the mission is then not proved for that spread, further stays keep
 * the orderings that it needs. The plan's own steps, stays included, all remain.
 */
public final class Stretching {
  private static final long MOST_ROBOT_STEPS = 20_000_000;

  private final Scenario scenario;
  private final Plan plan;
  private final int tau;
  private final Runnable checkDeadline;
  private final TeamTimeline timeline;
  private final int robots;

  /** By robot, the steps before which it cannot stay. */
  private final List<BitSet> mustMove = new ArrayList<>();

  private List<Headway> headways = List.of();
  private int clocks;

  /** The deadline is to throw a {@link LimitException} once the time is up. */
  public Stretching(Scenario scenario, Plan plan, int tau, Runnable checkDeadline) {
    this.scenario = scenario;
    this.plan = plan;
    this.tau = tau;
    this.checkDeadline = checkDeadline;
    timeline = TeamTimeline.of(plan);
    robots = plan.routes().size();
    for (Robot robot : scenario.robots()) {
      BitSet steps = new BitSet();
      for (int step = 0; step < timeline.length(); step++) {
        steps.set(
            step,
            plan.stepAt(mustMove.size(), step)
                .vertex()
                .flatMap(place -> WorldCheck.stayAt(robot, place))
                .isEmpty());
      }
      mustMove.add(steps);
    }
  }

  /** The notices name each requirement that the result is not proved to keep. */
  public PlanOutcome run(Consumer<String> notices) {
    Optional<List<Headway>> passing = Headway.ofPassingOrder(scenario, plan, tau, checkDeadline);
    if (passing.isEmpty()) {
      return impossible("its robots collide even in lockstep. muster check says where.");
    }
    headways = passing.get();
    Stretch stretch = solve(headways, 0);
    if (stretch instanceof Stretch.Ring ring) {
      return impossible(describe(ring));
    }
    if (stretch instanceof Stretch.NowhereToStay stuck) {
      return impossible(
          "%s would have to stay, from about step %s on, where the world allows no stay."
              .formatted(names(stuck.robots()), stuck.counter()));
    }
    Plan stretched = withValidHolds(keepingMission((Stretch.Found) stretch), notices);
    tellOfMission(stretched, notices);
    // Of the plan's facts, only a bound on the costs is sure to stay true.
    Object bound = plan.facts().get(Plan.LOWER_BOUND);
    if (bound != null && stretched.period() == plan.period()) {
      stretched = stretched.withFact(Plan.LOWER_BOUND, bound);
    }
    return new PlanOutcome.Found(stretched.withFact(Plan.TAU, tau));
  }

  private PlanOutcome impossible(String cause) {
    return new PlanOutcome.Impossible(
        "No stays let the plan survive a spread of " + tau + " in its passing order: " + cause);
  }

  private String describe(Stretch.Ring ring) {
    return "on the way to step %s, %s move in a ring near %s, each into the place of another, so none can go first.%s Waits can protect such a plan; a spread needs one without rings."
        .formatted(
            ring.counter(),
            names(ring.robots()),
            plan.stepAt(ring.robots().get(0), ring.counter()).position(),
            ring.rings() > 1
                ? " The plan has " + Words.count(ring.rings(), "ring") + " in all."
                : "");
  }

  private String names(List<Integer> some) {
    return Words.all(some.stream().map(robot -> plan.routes().get(robot).robot()).toList());
  }

  private Stretch solve(List<Headway> kept, int withClocks) {
    return new LeastStretch(
            timeline,
            robots + withClocks,
            (row, counter) -> row >= robots || !mustMove.get(row).get(timeline.positionOf(counter)),
            kept)
        .solve(
            Math.max(
                timeline.length() + 1, Math.min(InputLimits.JSON_ITEMS, MOST_ROBOT_STEPS / robots)),
            checkDeadline);
  }

  /**
   * Stays that mend one part of the mission may break another, so this goes on until none is new.
   */
  private Plan keepingMission(Stretch.Found first) {
    PlanCounts counts = new PlanCounts(scenario, plan);
    Set<Formula> untried = new LinkedHashSet<>();
    scenario.mission().stream()
        .map(Requirement::formula)
        .filter(counts::orderSettles)
        .forEach(formula -> untried.addAll(Conjuncts.of(formula)));
    Stretch.Found stretch = first;
    while (true) {
      Plan stretched = new StayInsertion(scenario, plan, timeline, stretch).stretched();
      SpreadVerifier verifier = new SpreadVerifier(scenario, stretched, checkDeadline);
      List<Formula> open = untried.stream().filter(part -> !verifier.proves(part, tau)).toList();
      open.forEach(untried::remove);
      Optional<Stretch.Found> next =
          keep(
              open.stream()
                  .flatMap(part -> FormulaOrder.keptByClock(part, counts, timeline).stream())
                  .toList());
      if (next.isEmpty()) {
        return stretched;
      }
      stretch = next.get();
    }
  }

  /** Adds as many of the conjuncts' orderings as fit together. Empty if none does. */
  private Optional<Stretch.Found> keep(List<List<Ordering>> conjuncts) {
    if (conjuncts.isEmpty()) {
      return Optional.empty();
    }
    List<Headway> more = new ArrayList<>(headways);
    for (int index = 0; index < conjuncts.size(); index++) {
      int clock = robots + clocks + index;
      conjuncts
          .get(index)
          .forEach(ordering -> more.add(Headway.ofMission(ordering, robots, clock, tau)));
    }
    if (solve(more, clocks + conjuncts.size()) instanceof Stretch.Found found) {
      headways = more;
      clocks += conjuncts.size();
      return Optional.of(found);
    }
    if (conjuncts.size() == 1) {
      return Optional.empty();
    }
    Optional<Stretch.Found> earlier = keep(conjuncts.subList(0, conjuncts.size() / 2));
    return keep(conjuncts.subList(conjuncts.size() / 2, conjuncts.size())).or(() -> earlier);
  }

  /** A plan with holds must not await a later step. */
  private static Plan withValidHolds(Plan stretched, Consumer<String> notices) {
    List<Hold> holds =
        stretched.routes().stream()
            .flatMap(route -> route.steps().stream())
            .flatMap(step -> step.holds().stream())
            .toList();
    if (holds.isEmpty()
        || (holds.stream().allMatch(hold -> hold.offset() <= 0) && !Waits.lookAhead(stretched))) {
      return stretched;
    }
    notices.accept(
        "The plan's own waits and holds do not fit its new steps, so the stretched plan has none. The option synchronize gives it new ones.");
    return WaitSynthesis.withoutWaits(stretched);
  }

  private void tellOfMission(Plan stretched, Consumer<String> notices) {
    SpreadVerifier verifier = new SpreadVerifier(scenario, stretched, checkDeadline);
    for (Requirement requirement : scenario.mission()) {
      Finding finding = verifier.checkBriefly(requirement.formula(), tau);
      String name = Words.quote(requirement.name());
      if (finding instanceof Finding.Fails fails) {
        notices.accept(
            "The stretched plan can break the requirement %s at a spread of %s, and no stays were found that keep it: %s"
                .formatted(name, tau, fails.story()));
      } else if (finding instanceof Finding.Undecided undecided) {
        notices.accept(
            "The stretched plan is not proved to keep the requirement %s at a spread of %s. %s"
                .formatted(name, tau, undecided.reason()));
      }
    }
  }
}
