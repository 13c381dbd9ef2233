package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import dev.muster.unstable.execution.Footprint;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The {@link Footprint}s of a plan on a graph, numbered from 0. */
public final class Footprints {
  public static final int NONE = -1;

  private final int prefix;
  private final int[][] vertices;
  private final int[][] ways;
  private final List<Footprint> all = new ArrayList<>();
  private final int[] rivals;

  public Footprints(Plan plan) {
    prefix = plan.prefix();
    vertices = new int[plan.routes().size()][];
    ways = new int[vertices.length][];
    Object2IntMap<Footprint> numbers = new Object2IntOpenHashMap<>();
    for (int robot = 0; robot < vertices.length; robot++) {
      vertices[robot] = new int[plan.routes().get(robot).steps().size()];
      Arrays.fill(vertices[robot], NONE);
      ways[robot] = vertices[robot].clone();
      for (int step = 0; step < vertices[robot].length; step++) {
        for (Footprint footprint : Footprint.of(plan, robot, step)) {
          int number = numbers.getOrDefault(footprint, all.size());
          if (number == all.size()) {
            numbers.put(footprint, number);
            all.add(footprint);
          }
          (footprint.isVertex() ? vertices : ways)[robot][step] = number;
        }
      }
    }
    rivals = all.stream().mapToInt(own -> numbers.getOrDefault(own.rival(), NONE)).toArray();
  }

  public int size() {
    return all.size();
  }

  /** The vertex that a robot holds at a local counter, if any. */
  public int vertex(int robot, int counter) {
    return vertices[robot][new Lasso(prefix, vertices[robot].length).positionOf(counter)];
  }

  /** Its direction along an edge, if any. */
  public int way(int robot, int counter) {
    return ways[robot][new Lasso(prefix, ways[robot].length).positionOf(counter)];
  }

  /** None if no robot ever holds it. */
  public int rival(int footprint) {
    return footprint == NONE ? NONE : rivals[footprint];
  }
}
