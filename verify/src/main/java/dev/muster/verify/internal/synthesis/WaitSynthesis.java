package dev.muster.verify.internal.synthesis;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.call.Synchronizer;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.PassingOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Gives a plan the waits that keep, for all travel times, whatever it achieves in lockstep. It
 * collects the orderings that collisions and each part of the mission need, writes them on the
 * steps, and removes those that the others imply. Nothing is searched, so the time is polynomial.
 */
public final class WaitSynthesis {
  /** Routes of different lengths are unrolled until they repeat together, up to this many steps. */
  private static final long MOST_UNROLLED_STEPS = 200_000;

  private static final int MOST_ORDERINGS = 2_000_000;

  private WaitSynthesis() {}

  /** The deadline is to throw once the time is up. */
  public static Plan synchronize(
      Scenario scenario, Plan given, Runnable checkDeadline, Consumer<String> notices) {
    Plan plan =
        PassingOrder.isNeeded(scenario)
            ? PassingOrder.required(scenario, given).withHolds(Integer.MAX_VALUE)
            : withoutHolds(given);
    PlanCounts counts = new PlanCounts(scenario, plan);
    WaitGraph waits;
    try {
      waits = fewWaits(counts, checkDeadline);
    } catch (LimitException limit) {
      checkDeadline.run();
      notices.accept("The synchronized plan keeps the robots in lockstep. " + limit.getMessage());
      waits = lockstep(plan);
    }
    return waits.toPlan().withFact(Synchronizer.SYNCHRONIZED, true);
  }

  private static Plan withoutHolds(Plan plan) {
    return plan.withRoutes(
        plan.routes().stream()
            .map(
                route ->
                    new Route(
                        route.robot(),
                        route.steps().stream().map(step -> step.withHolds(List.of())).toList()))
            .toList());
  }

  private static WaitGraph fewWaits(PlanCounts counts, Runnable checkDeadline) {
    TeamTimeline timeline = TeamTimeline.of(counts.plan());
    WaitGraph waits = WaitGraph.withoutWaits(unrolled(counts.plan(), timeline));
    List<Ordering> orderings = orderings(counts, timeline, checkDeadline);
    Predicate<Ordering> fitsItsStep =
        ordering -> ordering.repeats() || ordering.counter() < timeline.prefix();
    orderings.stream()
        .filter(fitsItsStep)
        .forEach(
            ordering ->
                waits.add(
                    ordering.robot(), ordering.counter(), ordering.other(), ordering.offset()));
    for (Ordering ordering : orderings) {
      checkDeadline.run();
      if (!fitsItsStep.test(ordering) && !waits.implies(ordering, timeline.cycle())) {
        // On a step of the cycle the wait would return in every lap, so it is made early if it can.
        int step =
            ordering.otherCounter() < timeline.prefix()
                ? timeline.prefix() - 1
                : ordering.counter();
        waits.add(ordering.robot(), step, ordering.other(), ordering.otherCounter() - step);
      }
    }
    waits.prune(timeline.cycle(), checkDeadline);
    return waits;
  }

  private static List<Ordering> orderings(
      PlanCounts counts, TeamTimeline timeline, Runnable checkDeadline) {
    Scenario scenario = counts.scenario();
    List<Ordering> orderings = new ArrayList<>();
    if (scenario.avoidsCollisions() && !scenario.hasBodies()) {
      orderings.addAll(
          new CollisionOrder(scenario, counts.plan(), timeline, checkDeadline).orderings());
    }
    for (Requirement requirement : scenario.mission()) {
      if (!counts.orderSettles(requirement.formula())) {
        throw new LimitException(
            requirement.name() + " depends on the clock, which waits cannot keep.");
      }
      for (Formula conjunct : Rewriting.conjuncts(requirement.formula())) {
        checkDeadline.run();
        Optional<FormulaOrder> order = FormulaOrder.of(conjunct, counts, timeline);
        order.map(FormulaOrder::orderings).ifPresent(orderings::addAll);
        order.map(FormulaOrder::deadlineOrderings).ifPresent(orderings::addAll);
        if (orderings.size() > MOST_ORDERINGS) {
          throw new LimitException("The mission orders too many commits to sort them out.");
        }
      }
    }
    return orderings;
  }

  private static Plan unrolled(Plan plan, TeamTimeline timeline) {
    boolean even =
        plan.routes().stream().allMatch(route -> route.steps().size() == timeline.length());
    if (!even && (long) timeline.length() * plan.routes().size() > MOST_UNROLLED_STEPS) {
      throw new LimitException("Its routes take too long to repeat together.");
    }
    return timeline.writeOut(plan, plan::stepAt);
  }

  /** Each robot waits for the next in a ring, which makes all of them commit together. */
  private static WaitGraph lockstep(Plan plan) {
    WaitGraph waits = WaitGraph.withoutWaits(plan);
    int robots = plan.routes().size();
    for (int robot = 0; robot < robots; robot++) {
      for (int step = Math.min(1, plan.prefix());
          step < plan.routes().get(robot).steps().size();
          step++) {
        waits.add(robot, step, (robot + 1) % robots, 0);
      }
    }
    return waits;
  }
}
