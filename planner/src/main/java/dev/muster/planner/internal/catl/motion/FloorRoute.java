package dev.muster.planner.internal.catl.motion;

import dev.muster.plan.Position;
import dev.muster.plan.Step;
import java.util.List;

/** One robot's route, with the floor that it moves on. Steps that have a path are settled. */
record FloorRoute(String name, List<Step> steps, Floor floor) {
  /** The first step without a path. */
  int firstOpen() {
    return (int) steps.stream().takeWhile(step -> !step.path().isEmpty()).count();
  }

  /** For messages, such as "r1 at step 4 (barn -> field)". */
  String describe(int step) {
    Step next = steps.get(Math.min(step + 1, steps.size() - 1));
    Position here = steps.get(step).position();
    String way =
        next.vertex().isEmpty() || next.position().equals(here)
            ? next.position().toString()
            : here + " -> " + next.position();
    return name + " at step " + step + " (" + way + ")";
  }
}
