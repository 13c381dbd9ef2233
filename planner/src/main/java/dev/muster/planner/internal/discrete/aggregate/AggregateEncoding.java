package dev.muster.planner.internal.discrete.aggregate;

import dev.muster.formula.Count;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.ModelSize;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solver;
import java.util.stream.IntStream;

/**
 * The encoding of section IV-F of the paper, with one integer flow for each class of identical
 * robots. It has O(horizon × classes × edges) variables however many robots there are. It needs τ =
 * 0 and propositional inner formulas, because a flow does not know which robot is which.
 *
 * @param parks without it, a flow with period 1 may still send robots round in a circle
 */
public record AggregateEncoding(GraphTeam team, boolean parks) implements Encoding<TeamPaths> {
  private static final long MOST_VARIABLES = 400_000;
  private static final long TIDYING_BUDGET = 200;
  private static final long BOOLEANS_FOR_AN_INTEGER = 4;

  /** The flow variables of one step, in Booleans that would cost a solver as much. */
  public long costOfAStep() {
    return BOOLEANS_FOR_AN_INTEGER * width();
  }

  /** The flow variables of one step. */
  private long width() {
    return team.classes().stream()
        .map(team::world)
        .mapToLong(world -> world.size() + world.moveCount())
        .sum();
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofCounts(team.scenario(), loop);
  }

  @Override
  public Motion<TeamPaths> write(Model model, LoopChoice loop) {
    ModelSize.check(width() * loop.horizon(), MOST_VARIABLES, "integer", loop.horizon());
    Flows flows = new Flows(model, team, loop, parks);
    return new Motion<>(flows::literal, flows::read);
  }

  /**
   * Paths of the same lasso with few moves. The counts that the mission relies on become plain
   * rows, which leaves a minimum-cost flow with a few side constraints.
   */
  public TeamPaths tidy(TeamPaths paths, Solver solver) {
    Loop loop = Loop.of(paths.lasso());
    Model model = new Model();
    Flows flows = new Flows(model, team, new LoopChoice(model, loop), paths.isParked());
    for (Fact fact :
        mission(loop).support(fact -> price(paths, (Fact.Reaches) fact)).orElseThrow()) {
      Fact.Reaches needed = (Fact.Reaches) fact;
      model.atLeast(needed.count().minimum(), flows.counted(needed));
    }
    model.minimize(flows.effort(paths.lasso()));
    return solver
        .open(model)
        .solveWithin(TIDYING_BUDGET)
        .found()
        .map(solution -> flows.read(solution, paths.lasso()))
        .orElse(paths);
  }

  private double price(TeamPaths paths, Fact.Reaches fact) {
    Count count = fact.count();
    long showing =
        IntStream.range(0, team.size())
            .filter(robot -> team.scenario().robots().get(robot).belongsTo(count.group()))
            .filter(
                robot -> team.world(robot).where(count.inner()).get(paths.at(robot, fact.step())))
            .count();
    return showing >= count.minimum() ? count.minimum() : Double.POSITIVE_INFINITY;
  }
}
