package dev.muster.planner.internal.counting.encoding;

import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.ModelSize;
import dev.muster.planner.internal.counting.team.Spacing;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Model;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's encoding for grids (section VII-B): width + height Booleans for each robot and step,
 * instead of width × height. Collisions are ruled out for each pair of robots, so it suits few
 * robots on an open grid. Every robot's world must be a grid.
 */
public record GridEncoding(Fleet fleet) implements Encoding<TeamPaths> {
  private static final int CLAUSES_FOR_A_COORDINATE = 16;

  @Override
  public MissionCircuit mission(Loop loop) {
    return fleet.mission(loop);
  }

  @Override
  public Motion<TeamPaths> write(Model model, LoopChoice loop) {
    ModelSize.checkClauses(fleet, clausesForAStep(), loop.horizon());
    List<GridTrack> tracks =
        IntStream.range(0, fleet.size())
            .mapToObj(robot -> new GridTrack(model, fleet.terrain(robot), fleet.start(robot), loop))
            .toList();
    for (int robot = 0;
        robot < tracks.size() && fleet.spacing() instanceof Spacing.Apart;
        robot++) {
      for (GridTrack other : tracks.subList(0, robot)) {
        for (int step = 0; step < loop.horizon(); step++) {
          keepApart(model, tracks.get(robot), other, step);
        }
      }
    }
    return RobotTrack.motion(tracks);
  }

  private void keepApart(Model model, GridTrack one, GridTrack other, int step) {
    model.atMost(1, one.meets(step, other, step));
    for (int ahead = 1; ahead <= fleet.tau(); ahead++) {
      model.atMost(1, one.meets(step, other, step + ahead));
      model.atMost(1, other.meets(step, one, step + ahead));
    }
    if (fleet.tau() == 0) {
      int[] forth = one.meets(step, other, step + 1);
      int[] back = other.meets(step, one, step + 1);
      model.clause(-forth[0], -forth[1], -back[0], -back[1]);
    }
  }

  private long clausesForAStep() {
    long coordinates =
        IntStream.range(0, fleet.size())
            .mapToObj(robot -> fleet.terrain(robot).graph().grid().orElseThrow())
            .mapToLong(grid -> grid.width() + grid.height())
            .sum();
    long forCollisions =
        fleet.spacing() instanceof Spacing.Apart
            ? fleet.size() * (Math.max(1, fleet.tau()) + 1L)
            : 0;
    // The clauses that confine a robot to a region are few but long.
    return coordinates * (CLAUSES_FOR_A_COORDINATE + forCollisions) + fleet.positionCount();
  }
}
