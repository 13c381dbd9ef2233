package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The vertices that each robot may use at each step of a lasso: those near where it is, at about
 * that point, in a plan of another length. A model confined to them is small and quickly solved.
 */
public final class Corridor {
  private final TeamPaths guide;
  private final Lasso lasso;

  /** By robot and step. */
  private final List<List<BitSet>> vertices = new ArrayList<>();

  /**
   * Fits the guide's prefix and loop to those of the lasso.
   *
   * @param steps how far a robot may be ahead of the guide, or behind it
   * @param moves how far it may stray from the guide's way
   */
  public Corridor(GraphTeam team, TeamPaths guide, Lasso lasso, int steps, int moves) {
    this.guide = guide;
    this.lasso = lasso;
    for (int robot = 0; robot < team.size(); robot++) {
      List<BitSet> own = new ArrayList<>();
      for (int step = 0; step < lasso.length(); step++) {
        own.add(widened(team.world(robot), passed(robot, step, steps), moves));
      }
      vertices.add(own);
    }
  }

  /** The positions of a robot at a step that it leaves open. */
  public long size() {
    return vertices.stream().flatMap(List::stream).mapToLong(BitSet::cardinality).sum();
  }

  List<BitSet> of(int robot) {
    return vertices.get(robot);
  }

  private BitSet passed(int robot, int step, int steps) {
    Lasso old = guide.lasso();
    int middle = stepOfGuide(step);
    BitSet passed = new BitSet();
    for (int near = middle - steps; near <= middle + steps; near++) {
      passed.set(guide.at(robot, Math.max(0, near)));
      if (step >= lasso.prefix()) {
        passed.set(
            guide.at(robot, old.prefix() + Math.floorMod(near - old.prefix(), old.cycleLength())));
      }
    }
    return passed;
  }

  private int stepOfGuide(int step) {
    Lasso old = guide.lasso();
    return step < lasso.prefix()
        ? step * old.prefix() / lasso.prefix()
        : old.prefix() + (step - lasso.prefix()) * old.cycleLength() / lasso.cycleLength();
  }

  private static BitSet widened(StepGraph world, BitSet vertices, int moves) {
    for (int move = 0, size = 0; move < moves && vertices.cardinality() > size; move++) {
      size = vertices.cardinality();
      vertices.or(world.after(vertices));
    }
    return vertices;
  }
}
