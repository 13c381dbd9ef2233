package dev.muster.planner.internal.continuous;

import dev.muster.error.BadInputException;
import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Extent;
import dev.muster.world.Sweep;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The robots of a continuous scenario, and the spread that their plan must survive. */
record ContinuousTeam(Scenario scenario, int tau) {
  /** Stands in for "strictly": how far robots keep from what they must not touch. */
  static final double CLEARANCE = 1e-3;

  /** The team with each robot's square grown until it holds its disc. */
  static ContinuousTeam withBodies(Scenario scenario, int tau) {
    List<Robot> robots =
        scenario.robots().stream()
            .map(
                robot ->
                    new Robot(
                        robot.name(),
                        worldAround(robot),
                        robot.start(),
                        robot.groups(),
                        robot.deviation(),
                        robot.radius(),
                        robot.stalls()))
            .toList();
    return new ContinuousTeam(scenario.toBuilder().robots(robots).build(), tau);
  }

  /** The robot's world, with a square that holds its disc. */
  static ContinuousWorld worldAround(Robot robot) {
    ContinuousWorld world = (ContinuousWorld) robot.world();
    return 2 * robot.radius() <= world.robotSize()
        ? world
        : new ContinuousWorld(
            world.dynamics(), 2 * robot.radius(), world.regions(), world.obstacles());
  }

  int size() {
    return scenario.robots().size();
  }

  ContinuousWorld world(int robot) {
    return (ContinuousWorld) scenario.robots().get(robot).world();
  }

  List<ContinuousWorld> worlds() {
    return IntStream.range(0, size()).mapToObj(this::world).distinct().toList();
  }

  double[] start(int robot) {
    return ContinuousWorld.stateOf(scenario.robots().get(robot).start());
  }

  /** All that any robot can reach along x (axis 0) or y (axis 1). */
  Extent floor(int axis) {
    return worlds().stream()
        .map(world -> world.dynamics().stateBounds().get(axis))
        .reduce((a, b) -> new Extent(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
        .orElseThrow();
  }

  double longerSide() {
    return Math.max(floor(0).width(), floor(1).width());
  }

  /** The least distance between centres at which no two robots collide. */
  double spacing() {
    return scenario.avoidsCollisions()
        ? worlds().stream().mapToDouble(ContinuousWorld::robotSize).max().orElseThrow()
            + 2 * CLEARANCE
        : 0;
  }

  /** No less than the slowest robot's longest step in its slowest direction; maybe not positive. */
  double topSpeed() {
    double speed = Double.POSITIVE_INFINITY;
    for (ContinuousWorld world : worlds()) {
      for (int axis = 0; axis < 2; axis++) {
        Extent change = Reach.change(world.dynamics(), axis);
        speed = Math.min(speed, Math.min(change.high(), -change.low()));
      }
    }
    return speed;
  }

  /** Solvers work to a tolerance, which awkward units can magnify until it spoils a plan. */
  boolean survivedRounding(Plan plan) {
    try {
      WorldCheck.check(scenario, plan);
    } catch (BadInputException refused) {
      return false;
    }
    Lasso lasso = new Lasso(plan.prefix(), plan.prefix() + plan.period());
    if (scenario.avoidsCollisions()
        && IntStream.range(0, lasso.length()).anyMatch(step -> overlapAt(plan, step))) {
      return false;
    }
    Predicate<Fact.Shows> shown =
        fact ->
            meets(
                fact.condition(),
                world(fact.robot()).labelsAt(state(plan, fact.robot(), fact.step())));
    return MissionCircuit.ofRobots(scenario, Loop.of(lasso), tau)
        .support(fact -> shown.test((Fact.Shows) fact) ? 0 : Double.POSITIVE_INFINITY)
        .isPresent();
  }

  private boolean overlapAt(Plan plan, int step) {
    List<Sweep> moves =
        IntStream.range(0, size())
            .mapToObj(i -> world(i).sweep(state(plan, i, step), state(plan, i, step + 1)))
            .toList();
    return IntStream.range(0, size())
        .anyMatch(i -> moves.subList(0, i).stream().anyMatch(moves.get(i)::overlaps));
  }

  private static String state(Plan plan, int robot, int step) {
    return plan.stepAt(robot, step).vertex().orElseThrow();
  }

  private static boolean meets(Formula condition, Set<String> labels) {
    if (condition instanceof Operation operation) {
      Predicate<Formula> met = part -> meets(part, labels);
      return switch (operation.operator()) {
        case NOT -> !met.test(operation.first());
        case AND -> operation.operands().stream().allMatch(met);
        default -> operation.operands().stream().anyMatch(met);
      };
    }
    return condition instanceof Label label
        ? labels.contains(label.name())
        : condition.equals(Constant.TRUE);
  }
}
