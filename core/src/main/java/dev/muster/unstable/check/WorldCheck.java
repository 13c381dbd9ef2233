package dev.muster.unstable.check;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.internal.document.Problems;
import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Graph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Checks that a plan can be carried out in its scenario's worlds. The key of each problem is a path
 * into the plan's file, such as {@code robots[2].steps[7]}.
 */
public final class WorldCheck {
  private final Plan plan;
  private final Problems problems;
  private final Map<String, Robot> robots = new LinkedHashMap<>();

  private WorldCheck(Scenario scenario, Plan plan, Problems problems) {
    this.plan = plan;
    this.problems = problems;
    scenario.robots().forEach(robot -> robots.put(robot.name(), robot));
  }

  /**
   * The plan with its routes in the order of the scenario's robots.
   *
   * @throws BadInputException with everything that is wrong with it
   */
  public static Plan check(Scenario scenario, Plan plan) {
    return Problems.gather(problems -> new WorldCheck(scenario, plan, problems).checked());
  }

  /** A step in which a robot stays at a place, if its world allows that there. */
  public static Optional<Step> stayAt(Robot robot, String place) {
    Step stay = Step.at(place, Graph.STAY_TIME);
    if (robot.world() instanceof ContinuousWorld world) {
      return ContinuousMoves.fault(world, stay, stay).isEmpty()
          ? Optional.of(stay)
          : Optional.empty();
    }
    double least = GraphMoves.fastest(robot.graph(), place, place);
    return Double.isInfinite(least)
        ? Optional.empty()
        : Optional.of(least > 0 ? Step.at(place, least) : stay);
  }

  private Plan checked() {
    checkShape();
    problems.stopIfAny();
    Map<String, Route> routes = new HashMap<>();
    boolean strangers = false;
    for (int index = 0; index < plan.routes().size(); index++) {
      Route route = plan.routes().get(index);
      String key = "robots[" + index + "]";
      Robot robot = robots.get(route.robot());
      if (robot == null) {
        reportUnknown(key + ".name", route.robot());
        strangers = true;
      } else if (routes.putIfAbsent(route.robot(), route) != null) {
        report(key + ".name", route.robot() + " has two routes", "Keep one of them.");
      } else {
        checkRoute(robot, route.steps(), key + ".steps");
      }
    }
    List<String> absent =
        robots.keySet().stream().filter(name -> !routes.containsKey(name)).toList();
    if (!absent.isEmpty() && !strangers) {
      report("robots", "there is no route for " + Words.all(absent), "Give every robot one.");
    }
    problems.stopIfAny();
    HoldCheck.problem(plan).ifPresent(problem -> problems.report(new BadInputException(problem)));
    problems.stopIfAny();
    return plan.withRoutes(robots.keySet().stream().map(routes::get).toList());
  }

  private void checkShape() {
    if (plan.prefix() < 0) {
      report("prefix", "the prefix is negative", "Use 0 or more.");
    }
    if (plan.period() < 1) {
      report("period", "the period is less than 1", "A plan that ends parked has period 1.");
    }
    double tau = plan.numericFact(Plan.TAU).orElse(-1);
    if (plan.facts().containsKey(Plan.TAU)
        && !(tau >= 0 && tau <= InputLimits.STEPS_APART && tau == Math.rint(tau))) {
      report("facts.tau", "tau is not a number of steps", "Use a whole number from 0 up.");
    }
  }

  private void checkRoute(Robot robot, List<Step> steps, String key) {
    int repeated = steps.size() - plan.prefix();
    if (repeated <= 0 || repeated % plan.period() != 0) {
      report(
          key,
          robot.name() + " has " + Words.count(steps.size(), "step"),
          "A route is the prefix (%s) and then one or more whole periods (%s each)."
              .formatted(plan.prefix(), plan.period()));
      return;
    }
    if (steps.size() > InputLimits.JSON_ITEMS) {
      report(
          key,
          "the route passes a plan file's limit of " + Words.count(InputLimits.JSON_ITEMS, "step"),
          "Use fewer and longer steps.");
      return;
    }
    int before = problems.count();
    for (int index = 0; index < steps.size(); index++) {
      checkStep(robot, steps.get(index), key, index);
    }
    if (problems.count() == before) {
      checkMoves(robot, steps, key);
    }
    if (problems.count() == before && robot.world() instanceof Graph graph) {
      for (DwellCheck.Fault fault :
          DwellCheck.faults(graph, steps, new Lasso(plan.prefix(), steps.size()))) {
        report(
            key + "[" + fault.step() + "]",
            robot.name() + " " + fault.problem().cause(),
            fault.problem().advice());
      }
    }
  }

  private void checkStep(Robot robot, Step step, String routeKey, int index) {
    Supplier<String> key = () -> routeKey + "[" + index + "]";
    if (step.position() instanceof Position.Between edge) {
      checkPlace(robot, edge.from(), () -> key.get() + ".between[0]");
      checkPlace(robot, edge.to(), () -> key.get() + ".between[1]");
    }
    if (step.position() instanceof Position.At at) {
      checkPlace(robot, at.vertex(), () -> key.get() + ".at");
    }
    if (!(step.duration() > 0 && Double.isFinite(step.duration()))) {
      report(key.get() + ".duration", "the duration is not positive", "Use a number above 0.");
    }
    if (!(step.slack() >= 0 && Double.isFinite(step.slack()))) {
      report(key.get() + ".slack", "the slack is negative", "Use 0 or more.");
    }
    double longest = Math.max(step.duration(), step.slack());
    if (longest > InputLimits.MAGNITUDE && Double.isFinite(longest)) {
      report(key.get(), "the step takes too long", "Use other units, to stay below 1e15.");
    }
    for (int wait = 0; wait < step.waits().size(); wait++) {
      String awaited = step.waits().get(wait).robot();
      if (Math.abs((long) step.waits().get(wait).offset()) > InputLimits.STEPS_APART) {
        report(
            key.get() + ".wait[" + wait + "].offset",
            "the offset passes the limit of " + Words.count(InputLimits.STEPS_APART, "step"),
            "Use a smaller one.");
      }
      if (!robots.containsKey(awaited)) {
        reportUnknown(key.get() + ".wait[" + wait + "].robot", awaited);
      }
    }
    for (Hold hold : step.holds()) {
      if (!robots.containsKey(hold.robot())) {
        reportUnknown(key.get() + ".hold", hold.robot());
      } else if (!(hold.at() >= 0
          && hold.at() < 1
          && hold.past() > 0
          && hold.past() <= 1
          && hold.offset() <= 0)) {
        report(
            key.get() + ".hold",
            "a hold is out of range",
            "It needs 0 <= at < 1, 0 < past <= 1, and an offset of 0 or less.");
      }
    }
    if (!isOrdered(step.path())) {
      report(
          key.get() + ".path",
          "the path is out of order",
          "Let the progress of its corners rise from 0 to 1.");
    }
  }

  private static boolean isOrdered(List<Waypoint> path) {
    double progress = 0;
    for (Waypoint corner : path) {
      if (!(corner.progress() >= progress && corner.progress() <= 1)) {
        return false;
      }
      progress = corner.progress();
    }
    return true;
  }

  private void checkPlace(Robot robot, String place, Supplier<String> key) {
    if (!robot.world().contains(place)) {
      Problem why = Places.whyAbsent(robot.world(), place);
      report(key.get(), why.cause(), why.advice());
    }
  }

  private void checkMoves(Robot robot, List<Step> steps, String key) {
    if (!steps.get(0).position().equals(new Position.At(robot.start()))) {
      report(
          key + "[0]",
          robot.name() + " starts at " + robot.start() + ", not at " + steps.get(0).position(),
          "Begin its route there, or change its start in the scenario.");
    }
    Lasso lasso = new Lasso(plan.prefix(), steps.size());
    for (int index = 0; index < steps.size(); index++) {
      Optional<Problem> fault =
          robot.world() instanceof ContinuousWorld world
              ? ContinuousMoves.fault(world, steps.get(index), steps.get(lasso.next(index)))
              : GraphMoves.fault(robot.graph(), steps.get(index), steps.get(lasso.next(index)));
      if (fault.isPresent()) {
        String seam =
            lasso.next(index) > index
                ? ""
                : "going on at step " + plan.prefix() + " after its last, ";
        report(
            key + "[" + index + "]",
            seam + robot.name() + " " + fault.get().cause(),
            fault.get().advice());
      }
    }
  }

  private void reportUnknown(String key, String robot) {
    report(
        key,
        "the scenario has no robot " + Words.quote(robot),
        Suggestions.advice(robot, robots.keySet()));
  }

  private void report(String key, String cause, String advice) {
    problems.report(new BadInputException(new Problem(null, key, cause, advice)));
  }
}
