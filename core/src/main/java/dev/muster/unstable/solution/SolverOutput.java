package dev.muster.unstable.solution;

import dev.muster.error.BadInputException;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import java.util.List;

/**
 * What a solver's file says, before it meets a world.
 *
 * @param axes the orders in which its cells may be meant, the likelier first
 * @param goals one for each path, or none if the file does not state them
 * @param isLifelong whether the paths end only because the recording does
 */
record SolverOutput(
    Source source, List<AgentPath> paths, List<Axes> axes, List<String> goals, boolean isLifelong) {
  SolverOutput {
    if (paths.isEmpty()) {
      throw new BadInputException(
          source.name() + " holds no paths",
          "Check that the solver found a solution, and was told to write its paths.");
    }
    if (paths.size() > InputLimits.ROBOTS) {
      throw new BadInputException(
          source.name() + " passes the limit of " + Words.count(InputLimits.ROBOTS, "robot"),
          "Use fewer.");
    }
  }

  String goal(int path) {
    return goals.isEmpty() ? paths.get(path).place(paths.get(path).size() - 1) : goals.get(path);
  }
}
