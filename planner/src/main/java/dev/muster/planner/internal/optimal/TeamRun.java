package dev.muster.planner.internal.optimal;

import static java.util.Objects.requireNonNull;

import dev.muster.error.LimitException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planner.internal.optimal.JointMoves.TeamMove;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A run of the team system: a prefix and a cycle of moves. A lap may leave interchangeable robots
 * in each other's places, so their own routes may take several laps to close.
 */
final class TeamRun {
  private static final int MOST_STEPS = 2_000_000;

  /** At one step of the run, in every lap, the robot in one slot waits for the one in another. */
  record Link(int step, int slot, int awaited) {}

  private final List<Robot> starters = new ArrayList<>();
  private final int prefix;
  private final List<TeamMove> moves = new ArrayList<>();
  private final List<List<Step>> steps = new ArrayList<>();

  /** Who is in which slot at each step, until all are back where they began the cycle. */
  private final List<List<String>> seatings = new ArrayList<>();

  /** The states are those of the prefix, then those of the cycle. */
  TeamRun(TeamSystem team, List<Integer> states, int prefix, Clock clock) {
    this.prefix = prefix;
    TeamSlots slots = team.slots();
    IntStream.range(0, slots.size()).mapToObj(slots::robot).forEach(starters::add);
    Lasso shape = new Lasso(prefix, states.size());
    for (int step = 0; step < states.size(); step++) {
      TeamMove move = team.move(states.get(step), states.get(shape.next(step)));
      moves.add(move);
      steps.add(
          IntStream.range(0, slots.size())
              .mapToObj(
                  slot -> slots.system(slot).step(move.traversals().get(slot), move.ticks(), clock))
              .toList());
    }
    List<String> seating = starters.stream().map(Robot::name).toList();
    do {
      seatings.add(seating);
      TeamMove move = moves.get(shape.positionOf(seatings.size() - 1L));
      seating = move.origins().stream().map(seating::get).toList();
      if ((long) seatings.size() * slots.size() > MOST_STEPS) {
        throw new LimitException(
            "The optimal run needs more than %s. Use fewer robots."
                .formatted(Words.count(MOST_STEPS, "step")));
      }
    } while (seatings.size() <= prefix
        || shape.positionOf(seatings.size()) != prefix
        || !seating.equals(seatings.get(prefix)));
  }

  int prefix() {
    return prefix;
  }

  /** The number of steps in the prefix and one lap. */
  int length() {
    return moves.size();
  }

  /** By slot. They differ only where travel times were rounded. */
  double[] durations(int step) {
    return steps.get(step).stream().mapToDouble(Step::duration).toArray();
  }

  /** Everyone waits for everyone else at this step. */
  List<Link> barrier(int step) {
    List<Link> links = new ArrayList<>();
    for (int slot = 0; slot < starters.size(); slot++) {
      for (int awaited = 0; awaited < starters.size(); awaited++) {
        if (awaited != slot) {
          links.add(new Link(step, slot, awaited));
        }
      }
    }
    return links;
  }

  /** The run as a plan without facts, with a route for each robot in the scenario's order. */
  Plan toPlan(Scenario scenario, Collection<Link> links) {
    Map<String, List<Step>> routes = new LinkedHashMap<>();
    scenario.robots().forEach(robot -> routes.put(robot.name(), new ArrayList<>()));
    Map<List<Integer>, List<Link>> linksAt =
        links.stream().collect(Collectors.groupingBy(link -> List.of(link.step(), link.slot())));
    for (int index = 0; index < seatings.size(); index++) {
      int step = new Lasso(prefix, length()).positionOf(index);
      List<String> seating = seatings.get(index);
      for (int slot = 0; slot < seating.size(); slot++) {
        List<Wait> waits =
            linksAt.getOrDefault(List.of(step, slot), List.of()).stream()
                .map(link -> new Wait(seating.get(link.awaited()), 0))
                .toList();
        requireNonNull(routes.get(seating.get(slot)))
            .add(steps.get(step).get(slot).withWaits(waits));
      }
    }
    return new Plan(
        prefix,
        length() - prefix,
        routes.entrySet().stream()
            .map(route -> new Route(route.getKey(), route.getValue()))
            .toList(),
        Map.of());
  }
}
