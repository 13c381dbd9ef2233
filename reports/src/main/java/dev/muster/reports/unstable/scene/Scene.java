package dev.muster.reports.unstable.scene;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of a picture that does not move. Draw regions, walls, roads, places and captions in that
 * order. As on a screen, y grows downward.
 *
 * @param robotRadius of a robot without a body; it also sets the size of other marks
 * @param placeRadius of the disc that marks each place
 * @param places the vertices of a graph, by name; other kinds of world list none
 * @param legend the regions' colours
 * @param bodyRadii each robot's; empty if they have no bodies
 * @param goals the marks of the robots' own goals, drawn after the places
 */
public record Scene(
    Kind kind,
    Box bounds,
    double robotRadius,
    double placeRadius,
    List<Area> regions,
    List<Area> walls,
    List<Road> roads,
    Map<String, Point> places,
    List<Caption> captions,
    List<NamedColour> legend,
    TeamColours team,
    List<Double> bodyRadii,
    List<Area> goals) {
  /** The kinds of world. The cells of a grid are unit squares with whole centres. */
  public enum Kind {
    GRID,
    GRAPH,
    CONTINUOUS
  }

  public Scene {
    regions = List.copyOf(regions);
    walls = List.copyOf(walls);
    roads = List.copyOf(roads);
    places = Collections.unmodifiableMap(new LinkedHashMap<>(places));
    captions = List.copyOf(captions);
    legend = List.copyOf(legend);
    bodyRadii = List.copyOf(bodyRadii);
    goals = List.copyOf(goals);
  }

  public Scene(
      Kind kind,
      Box bounds,
      double robotRadius,
      double placeRadius,
      List<Area> regions,
      List<Area> walls,
      List<Road> roads,
      Map<String, Point> places,
      List<Caption> captions,
      List<NamedColour> legend,
      TeamColours team,
      List<Double> bodyRadii) {
    this(
        kind,
        bounds,
        robotRadius,
        placeRadius,
        regions,
        walls,
        roads,
        places,
        captions,
        legend,
        team,
        bodyRadii,
        List.of());
  }

  private Scene withGoalsOf(List<Robot> robots) {
    return new Scene(
        kind,
        bounds,
        robotRadius,
        placeRadius,
        regions,
        walls,
        roads,
        places,
        captions,
        legend,
        team,
        bodyRadii,
        GoalMarks.of(this, robots));
  }

  public boolean hasBodies() {
    return !bodyRadii.isEmpty();
  }

  public static Scene of(Scenario scenario) {
    List<Double> radii =
        scenario.hasBodies() ? scenario.robots().stream().map(Robot::radius).toList() : List.of();
    TeamColours team = TeamColours.of(scenario.robots());
    List<ContinuousWorld> spaces =
        scenario.robots().stream()
            .map(Robot::world)
            .filter(ContinuousWorld.class::isInstance)
            .map(ContinuousWorld.class::cast)
            .distinct()
            .toList();
    if (!spaces.isEmpty()) {
      return new ContinuousScene(spaces, scenario.mission()).with(team, radii);
    }
    List<Graph> graphs =
        scenario.robots().stream().map(robot -> robot.graph().shared()).distinct().toList();
    MergedGraph merged = new MergedGraph(graphs);
    List<ColouredRegion> regions = ColouredRegion.of(merged.placesByLabel(), scenario.mission());

    List<Grid> grids = graphs.stream().flatMap(graph -> graph.grid().stream()).toList();
    Scene floor =
        grids.size() == graphs.size()
            ? new GridScene(grids, merged.names(), regions).with(team, radii)
            : new GraphScene(merged, regions).with(team, radii);
    return floor.withGoalsOf(scenario.robots());
  }

  /** Where to draw a place of the scenario. */
  public Point pointOf(String place) {
    return switch (kind) {
      case GRID -> GridScene.centreOf(place);
      case GRAPH -> requireNonNull(places.get(place), place);
      case CONTINUOUS -> ContinuousWorld.positionOf(place);
    };
  }
}
