package dev.muster.planner.internal.catl.motion;

import dev.muster.error.LimitException;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Waypoint;
import dev.muster.planning.Deadline;
import dev.muster.unstable.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Plans the robots of one altitude in turn, each around those of higher rank. Ranks start at
 * random; a robot that finds no path moves to the top for the next try.
 */
record Layer(List<FloorRoute> routes, MotionLimits limits, Deadline deadline, Random random) {
  private static final int TRIES = 6;
  private static final double JITTER_PER_TRY = 4;

  /** The routes, with a path in every step. */
  List<Route> plan() {
    List<Integer> ranking = new ArrayList<>(IntStream.range(0, routes.size()).boxed().toList());
    Collections.shuffle(ranking, random);
    // The second half of the tries lets a path into a forbidden region where it finds no other.
    int tries = routes.stream().allMatch(route -> route.keepOuts().isEmpty()) ? TRIES : 2 * TRIES;
    for (int attempt = 0; ; attempt++) {
      List<List<Step>> steps =
          routes.stream().<List<Step>>map(route -> new ArrayList<>(route.steps())).toList();
      Optional<RouteSection> blocked =
          fill(
              steps,
              ranking,
              new PlaceAssignment(routes, limits, attempt % TRIES * JITTER_PER_TRY, random),
              attempt >= TRIES);
      if (blocked.isEmpty()) {
        return IntStream.range(0, routes.size())
            .mapToObj(robot -> new Route(routes.get(robot).name(), steps.get(robot)))
            .toList();
      }
      if (attempt + 1 == tries) {
        FloorRoute stuck = routes.get(blocked.get().robot());
        throw new LimitException(
            "Motion planning found no path for %s. Check that the obstacles leave a way, lower planner.radius from %s, %sor set planner.motion to false."
                .formatted(
                    FloorRoute.describe(
                        new Route(stuck.name(), stuck.steps()), blocked.get().firstStep()),
                    Numbers.rounded(limits.radius(), 4),
                    Double.isFinite(limits.speed()) ? "raise planner.speed, " : ""));
      }
      ranking.remove(Integer.valueOf(blocked.get().robot()));
      ranking.add(0, blocked.get().robot());
    }
  }

  /** Writes paths into the steps, up to the first section that has none, which it returns. */
  private Optional<RouteSection> fill(
      List<List<Step>> steps, List<Integer> ranking, PlaceAssignment places, boolean mayEnter) {
    MovingObstacles traffic = new MovingObstacles(2 * limits.radius());
    List<RouteSection> open = new ArrayList<>();
    for (int robot : ranking) {
      for (RouteSection section : sections(robot, places.of(robot))) {
        List<Waypoint> settled = steps.get(robot).get(section.firstStep()).path();
        traffic.put(
            robot,
            settled.isEmpty()
                ? section.reservation()
                : section.sweeps(RouteSection.corners(settled, section.firstStep())));
        if (settled.isEmpty()) {
          open.add(section);
        }
      }
    }
    for (RouteSection section : open) {
      deadline.check();
      FloorRoute own = routes.get(section.robot());
      Optional<List<TimedPoint>> path =
          new TimedRrt(section, own, traffic, limits, random).search();
      if (path.isEmpty() && mayEnter) {
        path = new TimedRrt(section, own.unrestricted(), traffic, limits, random).search();
      }
      if (path.isEmpty()) {
        return Optional.of(section);
      }
      traffic.put(section.robot(), section.sweeps(path.get()));
      List<Step> route = steps.get(section.robot());
      for (int step = section.firstStep(); step < section.endStep(); step++) {
        route.set(step, route.get(step).withPath(RouteSection.waypoints(path.get(), step)));
      }
    }
    return Optional.empty();
  }

  /** A section from each place to the next. At the last, the robot is parked. */
  private List<RouteSection> sections(int robot, NavigableMap<Integer, Coordinate> places) {
    List<Step> steps = routes.get(robot).steps();
    List<RouteSection> sections = new ArrayList<>();
    places.forEach(
        (tick, place) -> {
          Map.Entry<Integer, Coordinate> next =
              Objects.requireNonNullElse(places.higherEntry(tick), Map.entry(tick + 1, place));
          Step step = steps.get(tick);
          boolean stays =
              step.position().equals(steps.get(Math.min(tick + 1, steps.size() - 1)).position());
          sections.add(
              new RouteSection(
                  robot,
                  new TimedPoint(tick, place),
                  new TimedPoint(next.getKey(), next.getValue()),
                  step.duration(),
                  step.duration() / (step.duration() + step.slack()),
                  stays ? step.vertex() : Optional.empty()));
        });
    return sections;
  }
}
