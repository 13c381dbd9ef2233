package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import org.jspecify.annotations.Nullable;

/** Knows what each robot occupies during one run, and finds two that collide. */
public interface CollisionWatch {
  /** Two robots and what they did, such as "both hold 3,2". */
  record Collision(int robot, int other, String what) {}

  /** What all runs of one plan share. */
  interface Source {
    CollisionWatch newWatch();

    static Source of(Scenario scenario, Plan plan) {
      return SweptFloor.of(scenario, plan)
          .<Source>map(floor -> () -> new FloorCollisions(floor, plan.routes().size()))
          .orElseGet(() -> new GraphCollisions(plan));
    }
  }

  /** Takes every robot off the floor. */
  void clear();

  void move(int robot, int step);

  void remove(int robot);

  /** Checks a robot that has moved, once all who commit with it have moved too. */
  @Nullable Collision check(int robot);
}
