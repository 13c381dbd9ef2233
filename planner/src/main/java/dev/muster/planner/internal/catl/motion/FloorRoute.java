package dev.muster.planner.internal.catl.motion;

import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One robot's route, with the floor that it moves on. Steps that have a path are settled.
 *
 * @param keepOuts by step
 */
record FloorRoute(
    String name, List<Step> steps, Floor floor, NavigableMap<Integer, List<KeepOut>> keepOuts) {
  FloorRoute unrestricted() {
    return new FloorRoute(name, steps, floor, new TreeMap<>());
  }

  /** Those that may last between two points of the route. */
  Stream<KeepOut> keepOuts(TimedPoint from, TimedPoint to) {
    return keepOuts.subMap((int) from.steps() - 1, (int) to.steps() + 1).values().stream()
        .flatMap(List::stream);
  }

  boolean keepsOut(TimedPoint from, TimedPoint to, double radius) {
    return keepOuts.isEmpty()
        || keepOuts(from, to).allMatch(keepOut -> keepOut.allows(from, to, radius));
  }

  /** The first step without a path. */
  int firstOpen() {
    return (int) steps.stream().takeWhile(step -> !step.path().isEmpty()).count();
  }

  /** For messages, such as "r1 at step 4 (barn -> field)". */
  static String describe(Route route, int step) {
    List<Step> steps = route.steps();
    Step next = steps.get(Math.min(step + 1, steps.size() - 1));
    Position here = steps.get(step).position();
    String way =
        next.vertex().isEmpty() || next.position().equals(here)
            ? next.position().toString()
            : here + " -> " + next.position();
    return route.robot() + " at step " + step + " (" + way + ")";
  }
}
