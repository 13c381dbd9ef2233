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
record Layer(List<Mover> movers, Bodies bodies, Deadline deadline, Random random) {
  private static final int TRIES = 6;
  private static final double JITTER_PER_TRY = 4;

  /** The routes, with a path in every step. */
  List<Route> plan() {
    List<Integer> ranking = new ArrayList<>(IntStream.range(0, movers.size()).boxed().toList());
    Collections.shuffle(ranking, random);
    for (int attempt = 0; ; attempt++) {
      List<List<Step>> steps =
          movers.stream().<List<Step>>map(mover -> new ArrayList<>(mover.steps())).toList();
      Optional<Leg> blocked =
          fill(steps, ranking, new Places(movers, bodies, attempt * JITTER_PER_TRY, random));
      if (blocked.isEmpty()) {
        return IntStream.range(0, movers.size())
            .mapToObj(robot -> new Route(movers.get(robot).name(), steps.get(robot)))
            .toList();
      }
      if (attempt + 1 == TRIES) {
        throw new LimitException(
            "Motion planning found no path for %s. Check that the obstacles leave a way, lower planner.radius from %s, %sor set planner.motion to false."
                .formatted(
                    movers.get(blocked.get().robot()).describe(blocked.get().firstStep()),
                    Numbers.rounded(bodies.radius(), 4),
                    Double.isFinite(bodies.speed()) ? "raise planner.speed, " : ""));
      }
      ranking.remove(Integer.valueOf(blocked.get().robot()));
      ranking.add(0, blocked.get().robot());
    }
  }

  /** Writes paths into the steps, up to the first leg that has none, which it returns. */
  private Optional<Leg> fill(List<List<Step>> steps, List<Integer> ranking, Places places) {
    Traffic traffic = new Traffic(2 * bodies.radius());
    List<Leg> open = new ArrayList<>();
    for (int robot : ranking) {
      for (Leg leg : legs(robot, places.of(robot))) {
        List<Waypoint> settled = steps.get(robot).get(leg.firstStep()).path();
        traffic.put(
            robot,
            settled.isEmpty()
                ? leg.reservation()
                : leg.sweeps(Leg.knots(settled, leg.firstStep())));
        if (settled.isEmpty()) {
          open.add(leg);
        }
      }
    }
    for (Leg leg : open) {
      deadline.check();
      Optional<List<Knot>> path =
          new TimedRrt(leg, movers.get(leg.robot()).floor(), traffic, bodies, random).search();
      if (path.isEmpty()) {
        return Optional.of(leg);
      }
      traffic.put(leg.robot(), leg.sweeps(path.get()));
      List<Step> route = steps.get(leg.robot());
      for (int step = leg.firstStep(); step < leg.endStep(); step++) {
        route.set(step, route.get(step).withPath(Leg.waypoints(path.get(), step)));
      }
    }
    return Optional.empty();
  }

  /** A leg from each place to the next. At the last, the robot is parked. */
  private List<Leg> legs(int robot, NavigableMap<Integer, Coordinate> places) {
    List<Step> steps = movers.get(robot).steps();
    List<Leg> legs = new ArrayList<>();
    places.forEach(
        (tick, place) -> {
          Map.Entry<Integer, Coordinate> next =
              Objects.requireNonNullElse(places.higherEntry(tick), Map.entry(tick + 1, place));
          Step step = steps.get(tick);
          boolean stays =
              step.position().equals(steps.get(Math.min(tick + 1, steps.size() - 1)).position());
          legs.add(
              new Leg(
                  robot,
                  new Knot(tick, place),
                  new Knot(next.getKey(), next.getValue()),
                  step.duration(),
                  step.duration() / (step.duration() + step.slack()),
                  stays ? step.vertex() : Optional.empty()));
        });
    return legs;
  }
}
