package dev.muster.planner.internal.catl.motion;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Words;
import dev.muster.unstable.timed.TimedCircuit;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The regions that each robot of a plan must keep out of at each step. A limit that the plan relies
 * on at a tick is kept until the next. A robot that keeps its timetable does each step within its
 * tick, so that holds for all travel times that the timetable allows.
 */
public final class ForbiddenRegions {
  /** Paths are found with the whole radius, and checked with this share of it. */
  private static final double ROUNDING = 1 - 1e-9;

  private final Scenario scenario;
  private final Plan plan;
  private final double radius;
  private final IntFunction<IntStream> presentAt;
  private final IdentityHashMap<Vertex, PolygonShape> shapes = new IdentityHashMap<>();

  /** By robot and step. */
  private final List<NavigableMap<Integer, List<KeepOut>>> keepOuts = new ArrayList<>();

  /**
   * For a plan with one step a tick, whose steps may or may not have paths yet.
   *
   * @param lostAt by robot name, the time from which a robot counts for nothing
   */
  public ForbiddenRegions(
      Scenario scenario,
      TimedCircuit circuit,
      Plan plan,
      Map<String, Double> lostAt,
      double radius) {
    this.scenario = scenario;
    this.plan = plan;
    this.radius = radius;
    this.presentAt = TimedCircuit.presentAt(scenario, lostAt);
    scenario.robots().forEach(robot -> keepOuts.add(new TreeMap<>()));
    scenario.robots().stream()
        .map(Robot::graph)
        .distinct()
        .flatMap(graph -> graph.vertices().stream())
        .forEach(
            vertex ->
                vertex.polygon().ifPresent(area -> shapes.put(vertex, new PolygonShape(area))));
    if (!shapes.isEmpty()) {
      OccupancyLimit.reliedOn(
              scenario, circuit, circuit.evaluate(scenario, plan, lostAt), presentAt)
          .forEach(this::enforce);
    }
  }

  /** Whether the mission keeps no robot out of anywhere. */
  public boolean isEmpty() {
    return keepOuts.stream().allMatch(Map::isEmpty);
  }

  /** The first robot that may touch a forbidden region, and that region, in words. */
  public Optional<String> firstEntry() {
    for (int robot = 0; robot < keepOuts.size(); robot++) {
      for (Map.Entry<Integer, List<KeepOut>> step : of(robot).entrySet()) {
        List<TimedPoint> path = path(robot, step.getKey());
        for (KeepOut keepOut : step.getValue()) {
          if (path.isEmpty() || !keepOut.allows(path, radius * ROUNDING)) {
            return Optional.of(
                FloorRoute.describe(plan.routes().get(robot), step.getKey())
                    + " out of "
                    + Words.quote(keepOut.vertex()));
          }
        }
      }
    }
    return Optional.empty();
  }

  NavigableMap<Integer, List<KeepOut>> of(int robot) {
    return keepOuts.get(robot);
  }

  private void enforce(OccupancyLimit limit) {
    Map<Integer, List<Vertex>> harmful = new HashMap<>();
    for (int index = 0; index < keepOuts.size(); index++) {
      Robot robot = scenario.robots().get(index);
      if (robot.belongsTo(limit.headcount().group())) {
        harmful.put(
            index,
            robot.graph().vertices().stream()
                .filter(vertex -> vertex.polygon().isPresent())
                .filter(vertex -> limit.isHarmedBy(robot, Optional.of(vertex.name())))
                .toList());
      }
    }
    for (int step : limit.mostAt().keySet()) {
      enforce(limit, step, robot -> harmful.getOrDefault(robot, List.of()));
    }
  }

  private void enforce(OccupancyLimit limit, int step, IntFunction<List<Vertex>> regions) {
    List<Robot> robots = scenario.robots();
    List<Integer> members =
        presentAt
            .apply(step)
            .filter(robot -> robots.get(robot).belongsTo(limit.headcount().group()))
            .boxed()
            .toList();
    Predicate<Integer> before =
        robot -> limit.isHarmedBy(robots.get(robot), plan.stepAt(robot, step).vertex());
    Predicate<Integer> after =
        robot -> limit.isHarmedBy(robots.get(robot), plan.stepAt(robot, step + 1L).vertex());
    // Such a limit asks robots to be somewhere, and says nothing of one that has set out to leave.
    boolean asksPresence =
        members.stream().anyMatch(robot -> limit.isHarmedBy(robots.get(robot), Optional.empty()));
    boolean lasts = limit.mostAt().containsKey(step + 1);
    if (asksPresence && !lasts) {
      return;
    }
    // The room that the timetable leaves goes to those who have most use for it.
    List<Integer> others = members.stream().filter(before.or(after).negate()).toList();
    int most = Collections.min(limit.mostAt().subMap(step, step + 2).values());
    int room = most - (members.size() - others.size());
    Map<Integer, Integer> ranks = new HashMap<>();
    others.forEach(
        robot -> ranks.put(robot, room > 0 ? rank(robot, step, regions.apply(robot)) : 0));
    others.stream()
        .sorted(Comparator.comparing(ranks::get))
        .skip(Math.max(0, room))
        .filter(robot -> !asksPresence || moves(robot, step))
        .forEach(robot -> forbid(robot, step, regions.apply(robot), 0, 1));
    if (room < 0 && lasts && !asksPresence) {
      handOver(
          step,
          regions,
          members.stream().filter(before.and(after.negate())).toList(),
          members.stream().filter(after.and(before.negate())).toList());
    }
  }

  /**
   * Those who leave are out, at their slowest, before those who arrive are in, at their fastest.
   */
  private void handOver(
      int step, IntFunction<List<Vertex>> regions, List<Integer> leaving, List<Integer> arriving) {
    List<Robot> robots = scenario.robots();
    ToDoubleFunction<Integer> fastest =
        robot -> plan.stepAt(robot, step).duration() * robots.get(robot).deviation().low();
    double time = arriving.stream().mapToDouble(fastest).min().orElse(0) / 2;
    for (int robot : arriving) {
      forbid(robot, step, regions.apply(robot), 0, time / fastest.applyAsDouble(robot));
    }
    for (int robot : leaving) {
      double slowest = plan.stepAt(robot, step).duration() * robots.get(robot).deviation().high();
      forbid(robot, step, regions.apply(robot), Math.min(1, time / slowest), 1);
    }
  }

  /** First a path that touches the regions, then a straight way that does, then any other move. */
  private int rank(int robot, int step, List<Vertex> regions) {
    List<TimedPoint> path = path(robot, step);
    boolean isClear =
        !path.isEmpty()
            && regions.stream()
                .allMatch(
                    vertex -> keepOut(vertex, step, step + 1).allows(path, radius * ROUNDING));
    if (!plan.stepAt(robot, step).path().isEmpty()) {
      return isClear ? 3 : 0;
    }
    return !isClear ? 1 : moves(robot, step) ? 2 : 3;
  }

  private void forbid(int robot, int step, List<Vertex> regions, double from, double to) {
    for (Vertex vertex : regions) {
      of(robot)
          .computeIfAbsent(step, key -> new ArrayList<>())
          .add(keepOut(vertex, step + from, step + to));
    }
  }

  private KeepOut keepOut(Vertex vertex, double from, double to) {
    return new KeepOut(vertex.name(), requireNonNull(shapes.get(vertex)), from, to);
  }

  private boolean moves(int robot, int step) {
    return !plan.stepAt(robot, step).position().equals(plan.stepAt(robot, step + 1L).position());
  }

  /**
   * The step's path, or else the straight way along its edge. Empty if an end is not on the map.
   */
  private List<TimedPoint> path(int robot, int step) {
    if (!plan.stepAt(robot, step).path().isEmpty()) {
      return RouteSection.corners(plan.stepAt(robot, step).path(), step);
    }
    int first = step;
    while (plan.stepAt(robot, first).vertex().isEmpty()) {
      first--;
    }
    int last = step + 1;
    while (plan.stepAt(robot, last).vertex().isEmpty()) {
      last++;
    }
    List<TimedPoint> ends =
        Stream.of(first, last).flatMap(tick -> placeAt(robot, tick).stream()).toList();
    return ends.size() < 2
        ? List.of()
        : List.of(
            ends.get(0).towards(ends.get(1), step), ends.get(0).towards(ends.get(1), step + 1));
  }

  private Optional<TimedPoint> placeAt(int robot, int tick) {
    Graph graph = scenario.robots().get(robot).graph();
    Vertex vertex =
        graph.vertices().get(graph.indexOf(plan.stepAt(robot, tick).vertex().orElseThrow()));
    return vertex
        .position()
        .map(at -> new Coordinate(at.x(), at.y()))
        .or(() -> Optional.ofNullable(shapes.get(vertex)).map(shape -> shape.envelope().centre()))
        .map(point -> new TimedPoint(tick, point));
  }
}
