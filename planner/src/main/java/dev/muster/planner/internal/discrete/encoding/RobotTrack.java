package dev.muster.planner.internal.discrete.encoding;

import dev.muster.formula.Formula;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planner.internal.solver.Solution;
import java.util.List;

/** One robot's position at each step, as variables of a model. */
interface RobotTrack {
  /** A literal that implies that the robot meets the condition. */
  int shows(Formula condition, int step);

  int[] read(Solution solution);

  static Encoding.Motion<TeamPaths> motion(List<? extends RobotTrack> tracks) {
    return new Encoding.Motion<>(
        fact -> {
          Fact.Shows shows = (Fact.Shows) fact;
          return tracks.get(shows.robot()).shows(shows.condition(), shows.step());
        },
        (solution, lasso) ->
            new TeamPaths(lasso, tracks.stream().map(track -> track.read(solution)).toList()));
  }
}
