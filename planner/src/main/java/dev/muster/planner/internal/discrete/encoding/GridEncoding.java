package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.ModelSize;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planner.internal.solver.Model;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's encoding for grids (section VII-B): width + height Booleans for each robot and step,
 * instead of width × height. Collisions are ruled out for each pair of robots, so it suits few
 * robots on an open grid. Every robot's world must be a grid.
 */
public record GridEncoding(GraphTeam team) implements Encoding<TeamPaths> {
  private static final int CLAUSES_FOR_A_COORDINATE = 16;

  @Override
  public MissionCircuit mission(Loop loop) {
    return team.mission(loop);
  }

  @Override
  public Motion<TeamPaths> write(Model model, LoopChoice loop) {
    ModelSize.checkClauses(team, clausesForAStep(), loop.horizon());
    List<GridTrack> tracks =
        IntStream.range(0, team.size())
            .mapToObj(robot -> new GridTrack(model, team.world(robot), team.start(robot), loop))
            .toList();
    for (int robot = 0; robot < tracks.size() && team.spacing() instanceof Spacing.Apart; robot++) {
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
    for (int ahead = 1; ahead <= team.headway(); ahead++) {
      model.atMost(1, one.meets(step, other, step + ahead));
      model.atMost(1, other.meets(step, one, step + ahead));
    }
    if (team.headway() == 0) {
      int[] forth = one.meets(step, other, step + 1);
      int[] back = other.meets(step, one, step + 1);
      model.clause(-forth[0], -forth[1], -back[0], -back[1]);
    }
  }

  private long clausesForAStep() {
    long coordinates =
        IntStream.range(0, team.size())
            .mapToObj(robot -> team.world(robot).graph().grid().orElseThrow())
            .mapToLong(grid -> grid.width() + grid.height())
            .sum();
    long forCollisions =
        team.spacing() instanceof Spacing.Apart
            ? team.size() * (Math.max(1, team.headway()) + 1L)
            : 0;
    // The clauses that confine a robot to a region are few but long.
    return coordinates * (CLAUSES_FOR_A_COORDINATE + forCollisions) + team.positionCount();
  }
}
