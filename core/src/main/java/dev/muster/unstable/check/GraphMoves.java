package dev.muster.unstable.check;

import dev.muster.error.Problem;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.unstable.text.Numbers;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.Optional;

/** The rules for getting from one step to the next on a graph. A robot may be slow, not fast. */
final class GraphMoves {
  /** Relative. It allows for the rounding in a sum of durations. */
  private static final double TOLERANCE = 1e-9;

  private GraphMoves() {}

  /** What is wrong with the move, worded to follow the robot's name. */
  static Optional<Problem> fault(Graph graph, Step step, Step next) {
    String from = origin(step.position());
    String to = target(next.position());
    boolean leavesEdge = step.position() instanceof Position.Between edge && !edge.to().equals(to);
    boolean entersMidway =
        next.position() instanceof Position.Between edge && !edge.from().equals(from);
    if (leavesEdge || entersMidway) {
      return fault(
          "jumps from " + step.position() + " to " + next.position(),
          "A robot enters an edge at its first vertex and follows it to the second.");
    }
    double fastest = fastest(graph, from, to);
    if (fastest == Double.POSITIVE_INFINITY) {
      return from.equals(to)
          ? fault("stays at " + from + ", which its world forbids", "Move on, or set stay: true.")
          : fault(
              "jumps from " + from + " to " + to + ", where no edge leads",
              "Add the steps in between.");
    }
    double elapsed =
        step.duration() + (step.position() instanceof Position.Between edge ? edge.elapsed() : 0);
    if (!Double.isFinite(elapsed)) {
      return fault("has no finite elapsed time", "Add up the durations since " + from + ".");
    }
    if (next.position() instanceof Position.Between edge) {
      return Math.abs(edge.elapsed() - elapsed) <= TOLERANCE * Math.abs(elapsed)
          ? Optional.empty()
          : fault(
              "has been on " + edge + " for " + Numbers.exact(elapsed) + " after this step",
              "Make that the \"elapsed\" of the next step, or change this duration.");
    }
    return lasts(elapsed, fastest)
        ? Optional.empty()
        : fault(
            "gets from " + from + " to " + to + " in " + Numbers.exact(elapsed),
            "The edge takes "
                + Numbers.exact(fastest)
                + (graph.speed() == 1 ? "" : " at its speed of " + Numbers.exact(graph.speed()))
                + ": allow at least that.");
  }

  /** Whether a sum of durations is at least this long. */
  static boolean lasts(double elapsed, double needed) {
    return elapsed >= needed * (1 - TOLERANCE);
  }

  /** The vertex that a robot is at, or has left. */
  static String origin(Position position) {
    return position instanceof Position.Between edge
        ? edge.from()
        : ((Position.At) position).vertex();
  }

  /** The vertex that a robot is at, or is bound for. */
  static String target(Position position) {
    return position instanceof Position.Between edge
        ? edge.to()
        : ((Position.At) position).vertex();
  }

  /** Infinite where no edge leads. */
  static double fastest(Graph graph, String from, String to) {
    if (from.equals(to) && graph.allowsStay()) {
      return 0;
    }
    int target = graph.indexOf(to);
    double fastest = Double.POSITIVE_INFINITY;
    for (Edge edge : graph.moves(graph.indexOf(from))) {
      if (edge.to() == target) {
        fastest = Math.min(fastest, edge.time());
      }
    }
    return fastest;
  }

  private static Optional<Problem> fault(String cause, String advice) {
    return Optional.of(new Problem(null, "", cause, advice));
  }
}
