package dev.muster.sim.internal.log;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Splits the time between a robot's commits into travel and standing, as far as a log shows them.
 */
final class WayTimes {
  /**
   * The way from the step with this counter.
   *
   * @param departure NaN if the log does not say
   * @param travel up to the arrival, or to the commit if that is all that is known
   */
  record Way(
      long counter,
      double departure,
      double travel,
      double stoodAtStart,
      double stoodLater,
      boolean hasArrival) {}

  private static final class Open {
    long counter;
    double departure;
    double time;
    double share;
    double stoodAtStart;
    double stoodLater;
  }

  private final List<Open> ways;

  WayTimes(int robots) {
    ways = Stream.generate(Open::new).limit(robots).toList();
  }

  /** Leaves out the first steps, for a log that does not say when they began. */
  void forgetStart() {
    ways.forEach(way -> way.departure = Double.NaN);
  }

  long counter(int robot) {
    return ways.get(robot).counter;
  }

  void setOut(int robot, double time) {
    Open way = ways.get(robot);
    way.departure = time;
    way.time = time;
    way.share = 0;
    way.stoodAtStart = 0;
    way.stoodLater = 0;
  }

  void progress(int robot, double time, double share) {
    Open way = ways.get(robot);
    if (way.share == 1) {
      return;
    }
    if (share == 0) {
      way.stoodAtStart += time - way.time;
    } else if (share == way.share) {
      way.stoodLater += time - way.time;
    }
    way.time = time;
    way.share = share;
  }

  Way commit(int robot, double time, OptionalDouble arrived) {
    Open way = ways.get(robot);
    double arrival = way.share == 1 ? way.time : arrived.orElse(time);
    Way done =
        new Way(
            way.counter++,
            way.departure,
            arrival - way.departure - way.stoodAtStart - way.stoodLater,
            way.stoodAtStart,
            way.stoodLater,
            way.share == 1 || arrived.isPresent());
    setOut(robot, time);
    return done;
  }
}
