package dev.muster.verify.internal.bodies;

import dev.muster.plan.Plan;
import dev.muster.unstable.motion.Bodies;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Two robots whose ways from these steps sweep the same floor. The other's step is not the later
 * one.
 */
record Crossing(int robot, int step, int other, int otherStep) {
  private record Visit(int robot, int step) {}

  /**
   * Goes through all before a step, by the first robot's step, for as long as the test holds. Of
   * the other's steps in the cycle, only those that lie at most so far back are taken.
   */
  static boolean all(Bodies bodies, int steps, int furthestBack, Predicate<Crossing> test) {
    int[][] overlapping = bodies.overlapping();
    Plan plan = bodies.plan();
    List<List<Visit>> visits =
        Stream.<List<Visit>>generate(ArrayList::new).limit(overlapping.length).toList();
    for (int step = 0; step < steps; step++) {
      int oldest = step - furthestBack;
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        int track = bodies.track(robot, step).number();
        for (int rival : overlapping[track]) {
          for (Visit visit : visits.get(rival)) {
            if (visit.robot() != robot
                && (visit.step() < plan.prefix() || visit.step() >= oldest)
                && !test.test(new Crossing(robot, step, visit.robot(), visit.step()))) {
              return false;
            }
          }
        }
        visits.get(track).removeIf(visit -> visit.step() >= plan.prefix() && visit.step() < oldest);
        visits.get(track).add(new Visit(robot, step));
      }
    }
    return true;
  }
}
