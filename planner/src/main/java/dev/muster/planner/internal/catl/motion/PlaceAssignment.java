package dev.muster.planner.internal.catl.motion;

import dev.muster.error.LimitException;
import dev.muster.plan.Step;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gives each robot a place of its own at every tick that it spends in a region. A robot keeps its
 * place while it stays; a newcomer greedily takes a free one that is near it and near the middle.
 */
final class PlaceAssignment {
  /** In radii: the gap between two robots through which a third can pass. */
  private static final double ROOMY = 4.3;

  private static final double PULL_OF_THE_MIDDLE = 1.5;

  private final List<FloorRoute> routes;
  private final MotionLimits limits;
  private final double jitter;
  private final Random random;
  private final List<NavigableMap<Integer, Coordinate>> chosen = new ArrayList<>();

  /** Jitter, in radii, varies the choice for another try. */
  PlaceAssignment(List<FloorRoute> routes, MotionLimits limits, double jitter, Random random) {
    this.routes = routes;
    this.limits = limits;
    this.jitter = jitter;
    this.random = random;
    routes.forEach(route -> chosen.add(settled(route)));
    for (int tick = 0; tick < routes.get(0).steps().size(); tick++) {
      for (int robot = 0; robot < routes.size(); robot++) {
        keep(robot, tick);
      }
      for (int robot = 0; robot < routes.size(); robot++) {
        choose(robot, tick);
      }
    }
  }

  /** By tick. */
  NavigableMap<Integer, Coordinate> of(int robot) {
    return chosen.get(robot);
  }

  private static NavigableMap<Integer, Coordinate> settled(FloorRoute route) {
    NavigableMap<Integer, Coordinate> settled = new TreeMap<>();
    int firstOpen = route.firstOpen();
    for (int step = 0; step < firstOpen; step++) {
      List<TimedPoint> path = RouteSection.corners(route.steps().get(step).path(), step);
      settled.put(step + 1, path.get(path.size() - 1).point());
      settled.putIfAbsent(step, path.get(0).point());
    }
    return settled;
  }

  private void keep(int robot, int tick) {
    List<Step> steps = routes.get(robot).steps();
    Coordinate before = of(robot).get(tick - 1);
    if (before != null
        && !of(robot).containsKey(tick)
        && steps.get(tick).position().equals(steps.get(tick - 1).position())
        && !isForbidden(robot, tick, before)
        && gap(before, others(robot, tick)) > 2 * limits.radius()) {
      of(robot).put(tick, before);
    }
  }

  private void choose(int robot, int tick) {
    FloorRoute route = routes.get(robot);
    Optional<String> vertex = route.steps().get(tick).vertex();
    if (vertex.isEmpty() || of(robot).containsKey(tick)) {
      return;
    }
    List<Coordinate> taken = others(robot, tick);
    ToDoubleFunction<Coordinate> cost = cost(robot, tick, route.floor().region(vertex.get()));
    List<Coordinate> free =
        route.floor().places(vertex.get()).stream()
            .filter(place -> gap(place, taken) > 2 * limits.radius())
            .toList();
    double[] costs = free.stream().mapToDouble(cost).toArray();
    int best =
        IntStream.range(0, costs.length)
            .boxed()
            .min(Comparator.comparingDouble(index -> costs[index]))
            .orElseThrow(
                () ->
                    new LimitException(
                        "Motion planning found no free place in %s for %s at step %s. Lower planner.radius from %s, or set planner.vertexLimit."
                            .formatted(
                                Words.quote(vertex.get()),
                                route.name(),
                                tick,
                                Numbers.rounded(limits.radius(), 4))));
    of(robot).put(tick, free.get(best));
  }

  private ToDoubleFunction<Coordinate> cost(int robot, int tick, PolygonShape region) {
    Coordinate middle = region.middle();
    Map.Entry<Integer, Coordinate> last = of(robot).lowerEntry(tick);
    Coordinate origin = last == null ? middle : last.getValue();
    double range =
        last == null
            ? Double.POSITIVE_INFINITY
            : limits.speed()
                * (tick - last.getKey())
                * routes.get(robot).steps().get(last.getKey()).duration();
    List<Coordinate> near =
        Stream.concat(others(robot, tick).stream(), others(robot, tick - 1).stream()).toList();
    double penalty = region.perimeter();
    return place ->
        place.distance(origin)
            + PULL_OF_THE_MIDDLE * place.distance(middle)
            + jitter * limits.radius() * random.nextDouble()
            + (gap(place, near) < ROOMY * limits.radius() ? penalty : 0)
            + (place.distance(origin) > range ? 3 * penalty : 0)
            + (isForbidden(robot, tick, place) ? 10 * penalty : 0);
  }

  /** Polygons may overlap, so a place in one region can lie in another. */
  private boolean isForbidden(int robot, int tick, Coordinate place) {
    TimedPoint there = new TimedPoint(tick, place);
    return !routes.get(robot).keepsOut(there, there, limits.radius());
  }

  private List<Coordinate> others(int robot, int tick) {
    return IntStream.range(0, routes.size())
        .filter(other -> other != robot)
        .mapToObj(other -> of(other).get(tick))
        .filter(Objects::nonNull)
        .toList();
  }

  private static double gap(Coordinate place, List<Coordinate> others) {
    return others.stream().mapToDouble(place::distance).min().orElse(Double.POSITIVE_INFINITY);
  }
}
