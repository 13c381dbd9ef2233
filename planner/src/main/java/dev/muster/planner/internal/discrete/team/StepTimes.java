package dev.muster.planner.internal.discrete.team;

import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** The nominal duration of each step of a robot's path. */
final class StepTimes {
  private StepTimes() {}

  /** The stays after an entry are lengthened to the dwell. There must be at least one. */
  static double[] of(GraphTeam team, TeamPaths paths, int robot) {
    StepGraph world = team.world(robot);
    int[] path = paths.paths().get(robot);
    Lasso lasso = new Lasso(paths.lasso().prefix(), path.length);
    boolean ownStays = world.graph().allowsStay();
    double[] times = new double[path.length];
    for (int step = 0; step < path.length; step++) {
      int to = path[lasso.next(step)];
      boolean forGood = paths.lasso().cycleLength() == 1 && step >= lasso.prefix();
      times[step] =
          to == path[step] && ownStays && !forGood
              ? team.moveTimes().stay()
              : world.time(path[step], to);
    }
    for (int step = 0; step < path.length && !world.graph().dwells().isEmpty(); step++) {
      double dwell = world.dwell(path[step], path[lasso.next(step)]);
      IntList stays = new IntArrayList();
      for (int at = lasso.next(step);
          dwell > 0 && path[at] == path[lasso.next(at)] && stays.size() <= path.length;
          at = lasso.next(at)) {
        stays.add(at);
      }
      if (stays.size() <= path.length) {
        stays.forEach(stay -> times[stay] = Math.max(times[stay], dwell / stays.size()));
      }
    }
    return times;
  }
}
