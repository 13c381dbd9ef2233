package dev.muster.unstable.check;

import static java.util.Objects.requireNonNull;

import dev.muster.error.Problem;
import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.unstable.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Refuses holds that could deadlock. None is for a later step, so a ring of them lies within one
 * step, unless a wait for a later step takes part.
 */
final class HoldCheck {
  private static final long MOST_ROBOT_STEPS = 50_000_000;

  private HoldCheck() {}

  /** For a plan whose steps are each in order. */
  static Optional<Problem> problem(Plan plan) {
    Supplier<Stream<Step>> steps =
        () -> plan.routes().stream().flatMap(route -> route.steps().stream());
    if (steps.get().allMatch(step -> step.holds().isEmpty())) {
      return Optional.empty();
    }
    if (steps.get().flatMap(step -> step.waits().stream()).anyMatch(wait -> wait.offset() > 0)) {
      return problem(
          "the plan has holds, and waits for a later step",
          "Together they may deadlock. Give each wait an offset of 0 or less.");
    }
    long cycle = 1;
    for (Route route : plan.routes()) {
      cycle = ArithmeticUtils.lcm(cycle, route.steps().size() - plan.prefix());
      if (cycle * plan.routes().size() > MOST_ROBOT_STEPS) {
        return problem(
            "the routes take too long to repeat together for their holds to be checked",
            "Give them fewer different lengths.");
      }
    }
    for (long step = 0; step < plan.prefix() + cycle; step++) {
      Set<String> stuck = stuck(plan, step);
      if (!stuck.isEmpty()) {
        return problem(
            "the holds of " + Words.all(stuck) + " on the way from step " + step + " can never end",
            "Some of these robots wait for each other in a ring. Let one go first.");
      }
    }
    return Optional.empty();
  }

  /** Lets every robot go as far as it can, and tries it again when one that it awaits has moved. */
  private static Set<String> stuck(Plan plan, long step) {
    Map<String, List<Hold>> open = new LinkedHashMap<>();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      List<Hold> holds =
          plan.stepAt(robot, step).holds().stream()
              .filter(hold -> hold.offset() == 0)
              .sorted(Comparator.comparingDouble(Hold::at))
              .collect(Collectors.toCollection(ArrayList::new));
      if (!holds.isEmpty()) {
        open.put(plan.routes().get(robot).robot(), holds);
      }
    }
    Map<String, List<String>> stopped = new HashMap<>();
    Deque<String> ready = new ArrayDeque<>(open.keySet());
    while (!ready.isEmpty()) {
      String robot = ready.remove();
      List<Hold> holds = requireNonNull(open.get(robot));
      boolean moved = false;
      while (!holds.isEmpty() && hasEnded(holds.get(0), open)) {
        holds.remove(0);
        moved = true;
      }
      if (!holds.isEmpty()) {
        stopped.computeIfAbsent(holds.get(0).robot(), key -> new ArrayList<>()).add(robot);
      }
      if (moved) {
        ready.addAll(Objects.requireNonNullElse(stopped.remove(robot), List.of()));
      }
    }
    open.values().removeIf(List::isEmpty);
    return open.keySet();
  }

  private static boolean hasEnded(Hold hold, Map<String, List<Hold>> open) {
    List<Hold> its = open.getOrDefault(hold.robot(), List.of());
    return its.isEmpty() || its.get(0).at() >= hold.past();
  }

  private static Optional<Problem> problem(String cause, String advice) {
    return Optional.of(new Problem(null, "robots", cause, advice));
  }
}
