package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import java.util.List;

/**
 * Something that a robot holds from one commit to the next, and may collide on: the vertex of its
 * step, or its direction along an edge. A vertex is a footprint from itself to itself. Two robots
 * that head opposite ways along one edge cannot get past each other.
 */
public record Footprint(String from, String to) {

  /** What a robot holds while its local counter has this value. */
  public static List<Footprint> of(Plan plan, int robot, int counter) {
    Position here = plan.stepAt(robot, counter).position();
    if (here instanceof Position.Between edge) {
      return edge.from().equals(edge.to())
          ? List.of()
          : List.of(new Footprint(edge.from(), edge.to()));
    }
    Position next = plan.stepAt(robot, counter + 1L).position();
    String vertex = ((Position.At) here).vertex();
    String goal = next instanceof Position.Between edge ? edge.to() : ((Position.At) next).vertex();
    return goal.equals(vertex)
        ? List.of(new Footprint(vertex, vertex))
        : List.of(new Footprint(vertex, vertex), new Footprint(vertex, goal));
  }

  public boolean isVertex() {
    return from.equals(to);
  }

  /** What no other robot may hold at the same time: the same vertex, or the opposite direction. */
  public Footprint rival() {
    return new Footprint(to, from);
  }
}
