package dev.muster.bench;

import dev.muster.unstable.system.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded scenario texts for {@link CountingBench} and {@link PathFindingBench}. */
final class CountingScenarios {
  private static final int VERTICES = 100;
  private static final double EDGE_PROBABILITY = 0.25;
  private static final int MAP_HEADER_LINES = 4;

  private CountingScenarios() {}

  /** The problem of section VII-B of the paper, with mission (37). */
  static String randomGraph(int robots, int horizon) {
    Random random = new Random(1);
    List<List<String>> labels = new ArrayList<>();
    List<String> edges = new ArrayList<>();
    for (int from = 0; from < VERTICES; from++) {
      labels.add(new ArrayList<>(List.of(from < VERTICES / 2 ? "s1" : "s2")));
      for (int to = 0; to < VERTICES; to++) {
        if (to != from && random.nextDouble() < EDGE_PROBABILITY) {
          edges.add("[v" + from + ", v" + to + "]");
        }
      }
    }
    for (String goal : List.of("g1", "g2", "g3")) {
      random
          .ints(0, VERTICES)
          .distinct()
          .limit(VERTICES / 10)
          .forEach(vertex -> labels.get(vertex).add(goal));
    }
    return """
        world: {directed: true, vertices: {%s}, edges: %s}
        robots: [{name: r, starts: %s}]
        mission:
          settle: "F G [s2, N/2]"
          goals: "G F [g1, N/3] & G F [g2, N/3] & G F [g3, N/3]"
        planner: {name: counting, horizon: %s}
        """
        .formatted(
            IntStream.range(0, VERTICES)
                .mapToObj(v -> "v" + v + ": {labels: " + labels.get(v) + "}")
                .collect(Collectors.joining(", ")),
            edges,
            random.ints(robots, 0, VERTICES / 2).mapToObj(v -> "v" + v).toList(),
            horizon);
  }

  /**
   * A MovingAI map with a tenth of its cells blocked. No two of those touch, so it is connected.
   */
  static String randomMap(int side) {
    Random random = new Random(1);
    StringBuilder map =
        new StringBuilder("type octile\nheight " + side + "\nwidth " + side + "\nmap\n");
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        map.append(x % 2 == 1 && y % 2 == 1 && random.nextDouble() < 0.4 ? '@' : '.');
      }
      map.append('\n');
    }
    return map.toString();
  }

  /** A path as YAML. */
  static String quoted(Path file) {
    return "'" + file.toAbsolutePath().toString().replace("'", "''") + "'";
  }

  /** Two districts in the upper half, a bridge between them, and chargers in three corners. */
  static String emergencyOn(Path map, int robots) {
    List<String> lines = TextFile.read(map, 16).lines().toList();
    List<String> rows = lines.subList(MAP_HEADER_LINES, lines.size());
    int width = rows.get(0).length();
    int height = rows.size();
    int west = width * 3 / 10;
    int east = width - 1 - west;
    int top = height / 5;
    int bottom = top + 2;
    Random random = new Random(1);
    List<String> starts =
        random
            .ints(0, width * height)
            .distinct()
            .filter(cell -> rows.get(cell / width).charAt(cell % width) == '.')
            .filter(cell -> cell / width < top || cell / width > bottom)
            .limit(robots)
            .mapToObj(cell -> "\"" + cell % width + "," + cell / width + "\"")
            .toList();
    Map<String, List<List<Integer>>> regions = new TreeMap<>();
    regions.put("west", List.of(List.of(0, 0, west, height / 2)));
    regions.put("east", List.of(List.of(east, 0, width - 1, height / 2)));
    regions.put("bridge", List.of(List.of(west + 1, top, east - 1, bottom)));
    regions.put("westEnd", List.of(List.of(west, top, west, bottom)));
    regions.put("eastEnd", List.of(List.of(east, top, east, bottom)));
    regions.put(
        "charger",
        List.of(
            List.of(0, 0, 2, 2),
            List.of(width - 3, 0, width - 1, 2),
            List.of(0, height - 3, 2, height - 1)));
    return """
        world: {map: %s, regions: %s}
        robots: [{name: r, starts: %s}]
        collisions: avoid
        mission:
          bridge-load: "G ![bridge, 3]"
          recharge: "[G F charger, N]"
          search: "G F [west, N/2] & G F [east, N/2]"
          clear: "G F ![west, 1] & G F ![east, 1]"
          inspect-first: "![bridge, 1] U ([westEnd, 1] & [eastEnd, 1])"
        planner: {name: counting, tau: 1}
        """
        .formatted(quoted(map), regions.toString().replace("=", ": "), starts);
  }
}
