package dev.muster.unstable.timed;

import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.scenario.Robot;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import java.util.Optional;
import java.util.Set;

/** A number of robots that a timed requirement compares with a minimum. */
public sealed interface Headcount {
  Group group();

  /** Whether a robot counts while it shows this vertex, or no vertex. */
  boolean includes(Robot robot, Optional<String> vertex);

  /** The robots with a capability at one vertex of a task. */
  record AtVertex(String vertex, Group group) implements Headcount {
    @Override
    public boolean includes(Robot robot, Optional<String> shown) {
      return shown.isPresent() && shown.get().equals(vertex) && robot.belongsTo(group);
    }

    @Override
    public String toString() {
      return group.name() + " at " + vertex;
    }
  }

  /** The robots of a group whose labels satisfy the propositional formula of a count. */
  record Satisfying(Formula inner, Group group) implements Headcount {
    private static final Lasso INSTANT = new Lasso(0, 1);

    @Override
    public boolean includes(Robot robot, Optional<String> shown) {
      if (!robot.belongsTo(group)) {
        return false;
      }
      Set<String> labels = shown.map(robot.world()::labelsAt).orElse(Set.of());
      return LassoEvaluator.evaluate(
          inner, INSTANT, leaf -> new boolean[] {labels.contains(((Label) leaf).name())})[0];
    }

    @Override
    public String toString() {
      return new Counter(inner, group).toString();
    }
  }
}
