package dev.muster.verify.internal.stretch;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.execution.TeamTimeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes out a plan with the stays of a stretch. Waits and holds await what they awaited before.
 */
final class StayInsertion {
  /** The fact that says how many stays were inserted, in the prefix and one cycle together. */
  static final String ADDED_STAYS = "addedStays";

  private final Scenario scenario;
  private final Plan plan;
  private final TeamTimeline timeline;
  private final Stretch.Found stretch;
  private final Map<String, Integer> robots = new HashMap<>();

  StayInsertion(Scenario scenario, Plan plan, TeamTimeline timeline, Stretch.Found stretch) {
    this.scenario = scenario;
    this.plan = plan;
    this.timeline = timeline;
    this.stretch = stretch;
    plan.routes().forEach(route -> robots.put(route.robot(), robots.size()));
  }

  /** Paths may have a body stand beside its vertex, and there it must stay. */
  private Step stayBefore(int robot, int counter) {
    Step step = plan.stepAt(robot, counter);
    List<Waypoint> before = counter > 0 ? plan.stepAt(robot, counter - 1L).path() : List.of();
    List<Waypoint> standing =
        Stream.concat(
                step.path().stream().filter(corner -> corner.progress() == 0),
                before.stream().filter(corner -> corner.progress() == 1))
            .limit(1)
            .flatMap(
                corner ->
                    Stream.of(new Waypoint(0, corner.point()), new Waypoint(1, corner.point())))
            .toList();
    return WorldCheck.stayAt(scenario.robots().get(robot), step.vertex().orElseThrow())
        .orElseThrow()
        .withPath(standing);
  }

  Plan stretched() {
    int steady = stretch.given().prefix() + furthestBack();
    int prefix =
        IntStream.range(0, robots.size())
            .map(robot -> stretch.stepOf(robot, steady))
            .max()
            .orElseThrow();
    int length = prefix + stretch.cycle();
    List<List<Step>> routes =
        IntStream.range(0, robots.size()).mapToObj(robot -> steps(robot, length)).toList();
    while (prefix > plan.prefix() && repeatsFrom(prefix - 1, routes)) {
      prefix--;
    }
    List<Route> cut = new ArrayList<>();
    for (List<Step> steps : routes) {
      cut.add(
          new Route(
              plan.routes().get(cut.size()).robot(), steps.subList(0, prefix + stretch.cycle())));
    }
    int period = stretch.cycle() == timeline.cycle() ? plan.period() : stretch.cycle();
    return new Plan(prefix, period, cut, Map.of(ADDED_STAYS, addedStays()));
  }

  private long addedStays() {
    int end = stretch.given().length();
    return IntStream.range(0, robots.size())
        .mapToLong(robot -> stretch.stepOf(robot, end) - end)
        .sum();
  }

  /** For so many steps, waits of the cycle still reach into the prefix. */
  private int furthestBack() {
    return -plan.routes().stream()
        .flatMap(route -> route.steps().stream().skip(plan.prefix()))
        .flatMapToInt(
            step ->
                IntStream.concat(
                    step.waits().stream().mapToInt(Wait::offset),
                    step.holds().stream().mapToInt(Hold::offset)))
        .reduce(0, Math::min);
  }

  private boolean repeatsFrom(int step, List<List<Step>> routes) {
    return routes.stream()
        .allMatch(steps -> steps.get(step).equals(steps.get(step + stretch.cycle())));
  }

  private List<Step> steps(int robot, int length) {
    List<Step> steps = new ArrayList<>();
    for (int counter = 0; steps.size() < length; counter++) {
      Step step = plan.stepAt(robot, counter);
      int arrival = steps.size();
      int departure = stretch.stepOf(robot, counter + 1L) - 1;
      if (departure > arrival) {
        Step stay = stayBefore(robot, counter);
        steps.addAll(Collections.nCopies(Math.min(length, departure) - arrival, stay));
      }
      if (step.waits().isEmpty() && step.holds().isEmpty()) {
        steps.add(step);
      } else {
        steps.add(step.withWaits(List.of()).withHolds(holds(step, counter, departure)));
        steps.set(arrival, steps.get(arrival).withWaits(waits(step, counter, arrival)));
      }
    }
    return steps;
  }

  private List<Wait> waits(Step step, int counter, int arrival) {
    return step.waits().stream()
        .map(
            wait ->
                new Wait(
                    wait.robot(), stepOf(wait.robot(), (long) counter + wait.offset()) - arrival))
        .toList();
  }

  private List<Hold> holds(Step step, int counter, int departure) {
    return step.holds().stream()
        .map(
            hold ->
                new Hold(
                    hold.at(),
                    hold.robot(),
                    stepOf(hold.robot(), counter + hold.offset() + 1L) - 1 - departure,
                    hold.past()))
        .toList();
  }

  private int stepOf(String robot, long counter) {
    return counter < 0 ? (int) counter : stretch.stepOf(requireNonNull(robots.get(robot)), counter);
  }
}
