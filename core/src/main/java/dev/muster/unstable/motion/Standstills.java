package dev.muster.unstable.motion;

import dev.muster.scenario.Delays;
import dev.muster.scenario.Scenario;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The scripted stalls of one robot, as times at which it cannot move. */
final class Standstills {
  /** Starts and ends in turn, ascending. */
  private final double[] times;

  private Standstills(List<Delays.Standstill> scripted) {
    DoubleArrayList merged = new DoubleArrayList();
    for (Delays.Standstill next :
        scripted.stream().sorted(Comparator.comparingDouble(Delays.Standstill::time)).toList()) {
      double end = next.time() + next.duration();
      if (!merged.isEmpty() && next.time() <= merged.topDouble()) {
        merged.add(Math.max(merged.popDouble(), end));
      } else if (next.duration() > 0) {
        merged.add(next.time());
        merged.add(end);
      }
    }
    times = merged.toDoubleArray();
  }

  /** For each robot. */
  static Standstills[] of(Scenario scenario) {
    Map<String, List<Delays.Standstill>> byRobot =
        scenario.delays().scripted().stream()
            .collect(Collectors.groupingBy(Delays.Standstill::robot));
    Standstills none = new Standstills(List.of());
    return scenario.robots().stream()
        .map(
            robot ->
                byRobot.containsKey(robot.name())
                    ? new Standstills(byRobot.get(robot.name()))
                    : none)
        .toArray(Standstills[]::new);
  }

  /** The start of the first that ends after this time; infinite if there is none. */
  double nextStart(double time) {
    int next = next(time);
    return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
  }

  double nextEnd(double time) {
    return times[next(time) + 1];
  }

  private int next(double time) {
    int next = 0;
    while (next < times.length && times[next + 1] <= time) {
      next += 2;
    }
    return next;
  }

  /** How much of a stretch of time they take. */
  double between(double from, double to) {
    double sum = 0;
    for (int next = 0; next < times.length; next += 2) {
      sum += Math.max(0, Math.min(to, times[next + 1]) - Math.max(from, times[next]));
    }
    return sum;
  }
}
