package dev.muster.bench;

import dev.muster.scenario.Deviation;
import dev.muster.scenario.Observation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The random instances of Leahy et al., section VIII, in steps of half an hour. Unlike there, each
 * crop grows somewhere, since a task with no vertex is refused.
 */
final class RandomFarms {
  private static final List<String> CROPS = List.of("green", "blue", "yellow", "orange");
  private static final List<String> SENSORS = List.of("vis", "uv", "ir", "moisture");
  private static final double CHANCE_OF_A_CROP = 0.2;
  private static final int CLASSES = 4;
  private static final int ROBOTS = 20;

  private final Random random;
  private final int side;

  RandomFarms(int side, long seed) {
    this.side = side;
    this.random = new Random(seed);
  }

  Scenario next() {
    Graph farm = new Graph(fields(), tracks(), true);
    List<Set<String>> classes = classes();
    List<Robot> robots =
        IntStream.range(0, ROBOTS)
            .mapToObj(
                index ->
                    new Robot(
                        "r" + index,
                        farm,
                        "q" + random.nextInt(side * side),
                        classes.get(index % CLASSES),
                        Deviation.NONE))
            .toList();
    return Scenario.builder("farm", new PlannerSettings("catl"))
        .sharedWorld(farm)
        .robots(robots)
        .observation(Observation.TICK)
        .require("growth", "F[0,20) T(1, green, {(ir, 2), (vis, 2)})")
        .require("soil", "G[20,40) F[0,10) T(1, blue, {(moisture, 1)})")
        .require("pests", "F[8,24) T(2, yellow, {(uv, 2), (vis, 2)})")
        .require("fruit", "F[2,18) T(2, orange, {(vis, 2)}) & F[20,30) T(2, orange, {(vis, 2)})")
        .build();
  }

  private List<Vertex> fields() {
    List<Set<String>> labels;
    do {
      labels = Stream.generate(this::crop).limit((long) side * side).toList();
    } while (labels.stream().flatMap(Set::stream).distinct().count() < CROPS.size());
    List<Vertex> fields = new ArrayList<>();
    labels.forEach(crop -> fields.add(new Vertex("q" + fields.size(), crop, Optional.empty())));
    return fields;
  }

  private Set<String> crop() {
    return random.nextDouble() < CHANCE_OF_A_CROP
        ? Set.of(CROPS.get(random.nextInt(CROPS.size())))
        : Set.of();
  }

  private List<Edge> tracks() {
    List<Edge> tracks = new ArrayList<>();
    for (int field = 0; field < side * side; field++) {
      for (int neighbour : new int[] {field % side == 0 ? -1 : field - 1, field - side}) {
        if (neighbour >= 0) {
          int time = random.nextBoolean() ? 1 : 3;
          tracks.add(new Edge(field, neighbour, time));
          tracks.add(new Edge(neighbour, field, time));
        }
      }
    }
    return tracks;
  }

  /** Different pairs of sensors, which have every sensor between them. */
  private List<Set<String>> classes() {
    List<Set<String>> classes;
    do {
      classes = Stream.generate(this::pair).distinct().limit(CLASSES).toList();
    } while (classes.stream().flatMap(Set::stream).distinct().count() < SENSORS.size());
    return classes;
  }

  private Set<String> pair() {
    List<String> sensors = new ArrayList<>(SENSORS);
    Collections.shuffle(sensors, random);
    return new TreeSet<>(sensors.subList(0, 2));
  }
}
