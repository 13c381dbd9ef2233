package dev.muster.plan;

import dev.muster.unstable.logic.Lasso;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What every robot does, forever. After its last step a robot goes on at index {@code prefix}.
 *
 * @param routes one for each robot; once checked, in the scenario's order
 * @param facts what the planner knows of the plan, as numbers, Booleans or text
 */
public record Plan(int prefix, int period, List<Route> routes, Map<String, Object> facts) {
  /** The fact that gives the spread which the plan was made to survive. */
  public static final String TAU = "tau";

  /** In a plan that ends parked, the nominal time at which the last robot ends its last move. */
  public static final String MAKESPAN = "makespan";

  /** In a plan that ends parked, the sum of the times at which each robot ends its last move. */
  public static final String SUM_OF_COSTS = "sumOfCosts";

  /** In a plan that goes on moving, the slowest robot's nominal time for one period. */
  public static final String LAP_TIME = "lapTime";

  /** Where robots take several periods to go round, the longest nominal time for one round. */
  public static final String LOOP_TIME = "loopTime";

  /** A planner's bound on the sum of costs; else on the loop time; else on the lap time. */
  public static final String LOWER_BOUND = "lowerBound";

  public Plan {
    routes = List.copyOf(routes);
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  /** The step that a robot has committed when its local counter has this value. */
  public Step stepAt(int robot, long counter) {
    List<Step> steps = routes.get(robot).steps();
    return steps.get(new Lasso(prefix, steps.size()).positionOf(counter));
  }

  /** Whether any step has a wait or a hold. */
  public boolean hasWaits() {
    return routes.stream()
        .flatMap(route -> route.steps().stream())
        .anyMatch(step -> !step.waits().isEmpty() || !step.holds().isEmpty());
  }

  public OptionalDouble numericFact(String name) {
    return facts.get(name) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  public Plan withRoutes(List<Route> newRoutes) {
    return new Plan(prefix, period, newRoutes, facts);
  }

  public Plan withFact(String name, Object value) {
    Map<String, Object> newFacts = new LinkedHashMap<>(facts);
    newFacts.put(name, value);
    return new Plan(prefix, period, routes, newFacts);
  }
}
