package dev.muster.planner.internal.continuous;

import dev.muster.error.LimitException;
import dev.muster.formula.Count;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * The quick method: plan on a lattice as if robots had no dynamics, slow the plan down, and refine
 * it by linear programming. It tries finer lattices and slower plans in a fixed order. It is sound
 * but not complete.
 */
final class LatticeSearch {
  private static final double[] LINES_ACROSS = {10, 20, 40};
  private static final double[] SLOWDOWNS = {1, 1.5, 2, 3, 5, 8};
  private static final int LONGEST_SKETCH = 10_000;

  private final Crew crew;
  private final OptionalInt horizon;
  private final GraphPlanner graphPlanner;
  private final boolean parks;
  private final Solver solver;
  private final Deadline deadline;

  /** To park, the graph planner must give only plans that do. */
  LatticeSearch(
      Crew crew,
      OptionalInt horizon,
      GraphPlanner graphPlanner,
      boolean parks,
      Solver solver,
      Deadline deadline) {
    this.crew = crew;
    this.parks = parks;
    this.horizon = horizon;
    this.graphPlanner = graphPlanner;
    this.solver = solver;
    this.deadline = deadline;
  }

  Optional<Plan> find() {
    if (crew.topSpeed() <= 0) {
      return Optional.empty();
    }
    return Arrays.stream(LINES_ACROSS)
        .map(lines -> Math.max(crew.longerSide() / lines, crew.spacing()))
        .distinct()
        .mapToObj(pitch -> Lattice.of(crew, pitch).flatMap(lattice -> findOn(lattice, pitch)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Plan> findOn(Lattice lattice, double pitch) {
    double stepsForAnEdge = Math.max(1, pitch / crew.topSpeed());
    for (int tau : spreads(stepsForAnEdge)) {
      try {
        Optional<Plan> plan = findOn(lattice, pitch, stepsForAnEdge, tau);
        if (plan.isPresent()) {
          return plan;
        }
      } catch (LimitException tooLargeOrOutOfTime) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** On the lattice a robot holds one vertex; on the floor, both ends of its move. */
  private List<Integer> spreads(double stepsForAnEdge) {
    boolean hasInnerNext =
        crew.scenario().mission().stream()
            .flatMap(requirement -> requirement.formula().leaves(Count.class).stream())
            .flatMap(count -> count.inner().subformulas().stream())
            .anyMatch(part -> part instanceof Operation next && next.operator() == Operator.NEXT);
    int tau = (int) Math.ceil(crew.tau() / Math.floor(stepsForAnEdge));
    if (hasInnerNext) {
      return List.of(0);
    }
    return crew.scenario().avoidsCollisions() ? List.of(tau + 1, tau) : List.of(tau, tau + 1);
  }

  private Optional<Plan> findOn(Lattice lattice, double pitch, double stepsForAnEdge, int tau) {
    int steps = horizon.orElse(LONGEST_SKETCH);
    Optional<Sketch> sketch = Optional.empty();
    for (double slowdown : SLOWDOWNS) {
      double factor = stepsForAnEdge * slowdown;
      int longest = (int) (steps / factor);
      Predicate<Sketch> fits = candidate -> candidate.lasso().length() <= longest;
      Optional<Sketch> shorter =
          sketch.filter(fits).or(() -> sketch(lattice, tau, longest).filter(fits));
      if (shorter.isEmpty()) {
        // The last chance is the last sketch, as slow as the horizon allows.
        return sketch.flatMap(
            last -> refine(last.slowed((double) steps / last.lasso().length(), parks), pitch));
      }
      sketch = shorter;
      Optional<Plan> plan = refine(sketch.get().slowed(factor, parks), pitch);
      if (plan.isPresent()) {
        return plan;
      }
    }
    return Optional.empty();
  }

  private Optional<Plan> refine(Sketch sketch, double pitch) {
    return Refinement.of(crew, sketch, pitch, solver, deadline);
  }

  private Optional<Sketch> sketch(Lattice lattice, int tau, int longest) {
    deadline.check();
    int steps = longest - lattice.leadIn();
    if (steps < 1) {
      return Optional.empty();
    }
    return graphPlanner
        .plan(
            lattice.scenario(),
            tau,
            horizon.isPresent() ? OptionalInt.of(steps) : horizon,
            deadline)
        .flatMap(lattice::sketch);
  }
}
