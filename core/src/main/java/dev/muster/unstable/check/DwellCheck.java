package dev.muster.unstable.check;

import dev.muster.error.Problem;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Dwell;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rule that a robot stands still for a label's dwell time where it enters that label. */
final class DwellCheck {
  /** A robot leaves too early on this step. The problem is worded to follow the robot's name. */
  record Fault(int step, Problem problem) {}

  private DwellCheck() {}

  /** For a route whose moves follow the graph. */
  static List<Fault> faults(Graph graph, List<Step> steps, Lasso lasso) {
    List<Fault> faults = new ArrayList<>();
    for (int step = 0; step < steps.size() && !graph.dwells().isEmpty(); step++) {
      int arrival = lasso.next(step);
      String from = GraphMoves.origin(steps.get(step).position());
      if (steps.get(arrival).position() instanceof Position.At at && !at.vertex().equals(from)) {
        graph
            .dwellAfter(graph.indexOf(from), graph.indexOf(at.vertex()))
            .flatMap(dwell -> fault(dwell, steps, lasso, arrival))
            .ifPresent(faults::add);
      }
    }
    return faults;
  }

  private static Optional<Fault> fault(Dwell dwell, List<Step> steps, Lasso lasso, int arrival) {
    String vertex = GraphMoves.origin(steps.get(arrival).position());
    double stood = 0;
    int step = arrival;
    for (int stays = 0; stays < steps.size() && !GraphMoves.lasts(stood, dwell.time()); stays++) {
      if (!GraphMoves.target(steps.get(lasso.next(step)).position()).equals(vertex)) {
        String cause =
            "enters %s at step %s and leaves %s after %s, but the dwell time is %s"
                .formatted(
                    Words.quote(dwell.label()),
                    arrival,
                    vertex,
                    Numbers.rounded(stood, 9),
                    Numbers.exact(dwell.time()));
        String advice = "Let it stay there for steps whose durations add up to that.";
        return Optional.of(new Fault(step, new Problem(null, "", cause, advice)));
      }
      stood += steps.get(step).duration();
      step = lasso.next(step);
    }
    return Optional.empty();
  }
}
