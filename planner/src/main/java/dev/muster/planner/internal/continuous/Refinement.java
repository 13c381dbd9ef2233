package dev.muster.planner.internal.continuous;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planner.internal.solver.Variable;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Extent;
import dev.muster.world.LinearDynamics;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns a reference path into trajectories by one linear program: that of {@link ExactEncoding},
 * with every choice made as the reference path makes it. So any solution meets the mission, however
 * poor the reference path. It spends little input and, where there is room, keeps off boundaries.
 */
final class Refinement {
  /** How far a position may be from the reference path, in units of its coarseness. */
  private static final double STRAYING = 1.5;

  /** The distance to boundaries beyond which more is not rewarded, in the same units. */
  private static final double COMFORT = 0.2;

  private static final double WORTH_OF_COMFORT = 4;
  private static final double PRICE_OF_A_MISS = 1e4;

  private final Model model = new Model();
  private final Linear cost = new Linear();
  private final ContinuousTeam team;
  private final ReferencePaths reference;
  private final double coarseness;
  private final MotionVariables motion;
  private final Map<Variable, Double> referenceValues = new HashMap<>();
  private final Variable[][] comfort;

  private Refinement(ContinuousTeam team, ReferencePaths reference, double coarseness) {
    this.team = team;
    this.reference = reference;
    this.coarseness = coarseness;
    Lasso lasso = reference.lasso();
    LoopChoice loop = new LoopChoice(model, Loop.of(lasso));
    this.motion = new MotionVariables(model, team, loop, this::corridor, true);
    this.comfort = new Variable[team.size()][lasso.length()];
  }

  /**
   * A plan that meets the mission, if there is one near the reference path.
   *
   * @param coarseness the distance between the places that the reference path could choose from
   */
  static Optional<Plan> of(
      ContinuousTeam team, ReferencePaths reference, double coarseness, Solver solver) {
    return new Refinement(team, reference, coarseness)
        .solve(solver)
        .map(Trajectories::toPlan)
        .filter(team::survivedRounding);
  }

  private Optional<Trajectories> solve(Solver solver) {
    for (int robot = 0; robot < team.size(); robot++) {
      for (int step = 0; step < motion.horizon(); step++) {
        addStep(robot, step);
      }
    }
    SpatialConditions geometry = new SpatialConditions(model, team, motion);
    Optional<List<Fact>> facts =
        MissionCircuit.ofRobots(team.scenario(), Loop.of(reference.lasso()), team.tau())
            .support(fact -> price(geometry.shows((Fact.Shows) fact)));
    if (facts.isEmpty()) {
      return Optional.empty();
    }
    facts.get().forEach(fact -> impose(geometry.shows((Fact.Shows) fact)));
    geometry.forEachSafetyCondition(solver.deadline(), this::impose);
    model.minimize(cost);
    return solver.solve(model).found().map(solution -> motion.read(solution, reference.lasso()));
  }

  private Extent corridor(int robot, int step, int variable, Extent reachable) {
    double near = reference.state(robot, step)[variable];
    return variable < 2
        ? Reach.clamp(new Extent(near, near).widened(STRAYING * coarseness), reachable)
        : reachable;
  }

  private void addStep(int robot, int step) {
    LinearDynamics dynamics = team.world(robot).dynamics();
    for (int i = 0; i < dynamics.states(); i++) {
      referenceValues.put(motion.state(robot, step, i), reference.state(robot, step)[i]);
    }
    for (int i = 0; i < dynamics.inputs(); i++) {
      Extent bounds = dynamics.inputBounds().get(i);
      double largest = Math.max(-bounds.low(), bounds.high());
      Variable share = model.real(0, 1);
      model.atLeast(0, new Linear().plus(largest, share).plus(1, motion.input(robot, step, i)));
      model.atLeast(0, new Linear().plus(largest, share).plus(-1, motion.input(robot, step, i)));
      cost.plus(1, share);
    }
    comfort[robot][step] = model.real(0, 1);
    cost.plus(-WORTH_OF_COMFORT, comfort[robot][step]);
  }

  /** What the reference path meets is cheap, the more so the better it meets it. */
  private double price(Condition condition) {
    double excess = excess(condition) / coarseness;
    return excess(condition) <= Solution.TOLERANCE
        ? 2 + Math.max(-1, excess)
        : PRICE_OF_A_MISS * (1 + excess);
  }

  private void impose(Condition condition) {
    if (condition instanceof Condition.Inequality inequality) {
      Variable room = comfort[inequality.robot()][reference.lasso().positionOf(inequality.step())];
      model.atMost(0, new Linear().plus(1, inequality.sum()).plus(COMFORT * coarseness, room));
    } else if (condition instanceof Condition.All all) {
      all.parts().forEach(this::impose);
    } else if (condition instanceof Condition.Any any) {
      any.parts().stream()
          .min(Comparator.comparingDouble(this::excess))
          .ifPresentOrElse(this::impose, () -> model.clause(Model.FALSE));
    }
  }

  private double excess(Condition condition) {
    return condition.excess(variable -> requireNonNull(referenceValues.get(variable)));
  }
}
