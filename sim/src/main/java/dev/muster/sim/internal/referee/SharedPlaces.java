package dev.muster.sim.internal.referee;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collisions on a graph. A robot holds the vertex of its last committed step, and heads along the
 * edge to its next. Two robots that head opposite ways along one edge cannot get past each other,
 * so that counts as their swap.
 */
final class SharedPlaces implements CollisionWatch.Source {
  private static final int NONE = 0;

  private record Heading(String from, String to) {}

  private final Plan plan;
  private final int[][] vertices;

  /** Even and odd numbers pair up as the two directions of an edge. */
  private final int[][] headings;

  private final Object2IntOpenHashMap<String> vertexNumbers = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<Heading> edgeNumbers = new Object2IntOpenHashMap<>();

  SharedPlaces(Plan plan) {
    this.plan = plan;
    vertices = new int[plan.routes().size()][];
    headings = new int[vertices.length][];
    for (int robot = 0; robot < vertices.length; robot++) {
      List<Step> steps = plan.routes().get(robot).steps();
      vertices[robot] = new int[steps.size()];
      headings[robot] = new int[steps.size()];
      for (int step = 0; step < steps.size(); step++) {
        if (steps.get(step).position() instanceof Position.At at) {
          vertexNumbers.putIfAbsent(at.vertex(), vertexNumbers.size() + 1);
          vertices[robot][step] = vertexNumbers.getInt(at.vertex());
        }
        headings[robot][step] = numberOf(heading(robot, step));
      }
    }
  }

  private Heading heading(int robot, int step) {
    Position here = plan.stepAt(robot, step).position();
    Position next = plan.stepAt(robot, step + 1L).position();
    if (here instanceof Position.Between edge) {
      return new Heading(edge.from(), edge.to());
    }
    return new Heading(
        here.toString(), next instanceof Position.Between edge ? edge.to() : next.toString());
  }

  private int numberOf(Heading heading) {
    int order = heading.from().compareTo(heading.to());
    if (order == 0) {
      return NONE;
    }
    Heading edge = order < 0 ? heading : new Heading(heading.to(), heading.from());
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
    private final int[] stepOf = new int[vertices.length];
    private final int[] vertexOf = new int[vertices.length];
    private final int[] headingOf = new int[vertices.length];

    @Override
    public void clear() {
      for (int robot = 0; robot < vertexOf.length; robot++) {
        remove(robot);
      }
    }

    @Override
    public void move(int robot, int step) {
      stepOf[robot] = step;
      place(robot, vertices[robot][step], headings[robot][step]);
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
        Heading heading = heading(robot, stepOf[robot]);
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
