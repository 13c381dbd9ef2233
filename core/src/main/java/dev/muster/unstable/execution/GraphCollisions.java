package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collisions on a graph: two robots have rival {@link Footprint}s. */
final class GraphCollisions implements CollisionWatch.Source {
  private static final int NONE = 0;

  private final Plan plan;
  private final int robots;

  /** Where each robot's steps begin in {@link #footprints}. */
  private final int[] firstStep;

  /**
   * A vertex and a heading for each step, side by side so that one read from memory brings both.
   * Even and odd headings pair up as the two directions of an edge.
   */
  private final int[] footprints;

  private final Object2IntOpenHashMap<String> vertexNumbers = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<Footprint> edgeNumbers = new Object2IntOpenHashMap<>();

  GraphCollisions(Plan plan) {
    this.plan = plan;
    robots = plan.routes().size();
    firstStep = new int[robots + 1];
    for (int robot = 0; robot < robots; robot++) {
      firstStep[robot + 1] = firstStep[robot] + 2 * plan.routes().get(robot).steps().size();
    }
    footprints = new int[firstStep[robots]];
    for (int robot = 0; robot < robots; robot++) {
      for (int step = 0; step < plan.routes().get(robot).steps().size(); step++) {
        int at = firstStep[robot] + 2 * step;
        for (Footprint footprint : Footprint.of(plan, robot, step)) {
          if (footprint.isVertex()) {
            vertexNumbers.putIfAbsent(footprint.from(), vertexNumbers.size() + 1);
            footprints[at] = vertexNumbers.getInt(footprint.from());
          } else {
            footprints[at + 1] = numberOf(footprint);
          }
        }
      }
    }
  }

  private int numberOf(Footprint heading) {
    int order = heading.from().compareTo(heading.to());
    Footprint edge = order < 0 ? heading : heading.rival();
    edgeNumbers.putIfAbsent(edge, edgeNumbers.size() + 1);
    return 2 * edgeNumbers.getInt(edge) + (order < 0 ? 0 : 1);
  }

  @Override
  public CollisionWatch newWatch() {
    return new Occupancy();
  }

  private final class Occupancy implements CollisionWatch {
    private final int[] holders = new int[vertexNumbers.size() + 1];
    private final int[] travellers = new int[2 * edgeNumbers.size() + 2];
    private final int[] stepOf = new int[robots];
    private final int[] vertexOf = new int[robots];
    private final int[] headingOf = new int[robots];

    @Override
    public void clear() {
      for (int robot = 0; robot < vertexOf.length; robot++) {
        remove(robot);
      }
    }

    @Override
    public void move(int robot, int step) {
      stepOf[robot] = step;
      int at = firstStep[robot] + 2 * step;
      place(robot, footprints[at], footprints[at + 1]);
    }

    @Override
    public void remove(int robot) {
      place(robot, NONE, NONE);
    }

    private void place(int robot, int vertex, int heading) {
      holders[vertexOf[robot]]--;
      travellers[headingOf[robot]]--;
      vertexOf[robot] = vertex;
      headingOf[robot] = heading;
      holders[vertex]++;
      travellers[heading]++;
    }

    @Override
    public @Nullable Collision check(int robot) {
      if (vertexOf[robot] != NONE && holders[vertexOf[robot]] > 1) {
        String vertex = plan.stepAt(robot, stepOf[robot]).position().toString();
        return new Collision(robot, other(robot, vertexOf, vertexOf[robot]), "both hold " + vertex);
      }
      int opposite = headingOf[robot] ^ 1;
      if (headingOf[robot] != NONE && travellers[opposite] > 0) {
        List<Footprint> held = Footprint.of(plan, robot, stepOf[robot]);
        Footprint heading = held.get(held.size() - 1);
        return new Collision(
            robot,
            other(robot, headingOf, opposite),
            "meet head-on between " + heading.from() + " and " + heading.to());
      }
      return null;
    }

    private int other(int robot, int[] values, int wanted) {
      return IntStream.range(0, values.length)
          .filter(other -> other != robot && values[other] == wanted)
          .findFirst()
          .orElseThrow();
    }
  }
}
