package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.solver.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keeps {@link Track}s apart. A robot claims a place for a window of h + 1 steps, for a headway h,
 * if it is there at any of them, and at most one robot may have the claim. That takes O(h) clauses
 * for a position, where forbidding each pair of robots would take O(h N).
 */
record Collisions(Model model, List<Track> tracks, int horizon) {

  void write(Spacing spacing, int placeCount) {
    if (spacing instanceof Spacing.None || tracks.size() < 2) {
      return;
    }
    int[][] vertices = verticesByPlace(placeCount);
    if (spacing instanceof Spacing.Apart apart) {
      Arrays.stream(vertices).forEach(place -> keepApart(place, apart.steps()));
      if (apart.steps() == 0) {
        IntStream.range(0, horizon).forEach(this::forbidSwaps);
      }
    } else if (spacing instanceof Spacing.Room room) {
      for (int place = 0; place < placeCount; place++) {
        for (int step = 0; step < horizon; step++) {
          model.atMost(room.ofPlace().applyAsInt(place), visitors(vertices[place], step));
        }
      }
    }
  }

  /** For each place and robot, the vertex, or -1 if the robot's world has none there. */
  private int[][] verticesByPlace(int placeCount) {
    int[][] vertices = new int[placeCount][tracks.size()];
    Arrays.stream(vertices).forEach(place -> Arrays.fill(place, -1));
    for (int robot = 0; robot < tracks.size(); robot++) {
      StepGraph world = tracks.get(robot).world();
      for (int vertex = 0; vertex < world.size(); vertex++) {
        vertices[world.place(vertex)][robot] = vertex;
      }
    }
    return vertices;
  }

  private int[] visitors(int[] place, int step) {
    int[] visitors = new int[place.length];
    Arrays.setAll(
        visitors,
        robot -> place[robot] < 0 ? Model.FALSE : tracks.get(robot).at(step, place[robot]));
    return visitors;
  }

  /** The last windows run past the horizon, which covers the pairs of steps across the seam. */
  private void keepApart(int[] place, int headway) {
    List<int[]> visitors =
        IntStream.range(0, horizon + headway).mapToObj(step -> visitors(place, step)).toList();
    int[] absent = new int[headway + 1];
    for (int first = 0; first < horizon; first++) {
      int[] claims = new int[place.length];
      for (int robot = 0; robot < claims.length; robot++) {
        for (int ahead = 0; ahead <= headway; ahead++) {
          absent[ahead] = -visitors.get(first + ahead)[robot];
        }
        claims[robot] = -model.implyingAll(absent);
      }
      model.atMost(1, claims);
    }
  }

  /** Each passage between two places has one direction at each step. */
  private void forbidSwaps(int step) {
    Map<Long, Integer> ascending = new HashMap<>();
    for (Track track : tracks) {
      StepGraph world = track.world();
      for (int from = 0; from < world.size(); from++) {
        for (int to : world.successors(from)) {
          if (to != from && track.at(step, from) != Model.FALSE) {
            int up = ascending.computeIfAbsent(world.passage(from, to), added -> model.bool());
            int direction = world.place(from) < world.place(to) ? up : -up;
            model.clause(-track.at(step, from), -track.at(step + 1, to), direction);
          }
        }
      }
    }
  }
}
