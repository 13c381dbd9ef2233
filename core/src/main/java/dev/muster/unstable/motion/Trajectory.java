package dev.muster.unstable.motion;

import java.util.Arrays;

/**
 * How far a robot has got along one leg, over time: straight lines between knots. After the last
 * knot it stands. One object is used for many legs in turn.
 */
public final class Trajectory {
  private double[] times = new double[4];
  private double[] shares = new double[4];
  private boolean[] stalls = new boolean[4];
  private int size;
  private long counter = -1;

  /** Sets out on the way from the step with this counter. */
  public void begin(long newCounter, double time) {
    counter = newCounter;
    size = 0;
    add(time, 0, false);
  }

  /** Goes on to a share by a time, or stands until then if it is there already. */
  public void add(double time, double share, boolean stalled) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      shares = Arrays.copyOf(shares, 2 * size);
      stalls = Arrays.copyOf(stalls, 2 * size);
    }
    times[size] = time;
    shares[size] = share;
    stalls[size++] = stalled;
  }

  public Trajectory copy() {
    Trajectory copy = new Trajectory();
    copy.counter = counter;
    for (int knot = 0; knot < size; knot++) {
      copy.add(times[knot], shares[knot], stalls[knot]);
    }
    return copy;
  }

  public long counter() {
    return counter;
  }

  public int size() {
    return size;
  }

  public double time(int knot) {
    return times[knot];
  }

  public double share(int knot) {
    return shares[knot];
  }

  /** Whether the robot is stalled from the knot before up to this one. */
  public boolean isStalled(int knot) {
    return stalls[knot];
  }

  /** Whether the robot stands or changes its speed somewhere before the end of the way. */
  public boolean isInterrupted() {
    for (int knot = 1; knot < size; knot++) {
      if (Math.abs((times[knot] - times[0]) - shares[knot] * (lastTime() - times[0]))
          > 1e-12 * lastTime()) {
        return true;
      }
    }
    return lastShare() < 1;
  }

  double lastTime() {
    return times[size - 1];
  }

  double lastShare() {
    return shares[size - 1];
  }

  /** When it first reaches a share; NaN if that is not known yet. */
  public double timeOf(double share) {
    for (int knot = 1; knot < size; knot++) {
      if (shares[knot] >= share) {
        double ahead = shares[knot] - shares[knot - 1];
        return shares[knot - 1] >= share
            ? times[knot - 1]
            : times[knot] - (times[knot] - times[knot - 1]) * (shares[knot] - share) / ahead;
      }
    }
    return share <= 0 ? times[0] : Double.NaN;
  }

  /** Whether the robot stands before the end of the way, and is not stalled. */
  boolean waitsAt(double time) {
    for (int knot = 1; knot < size; knot++) {
      if (times[knot] > time) {
        return shares[knot] == shares[knot - 1] && !stalls[knot];
      }
    }
    return lastShare() < 1;
  }

  /** When it first goes beyond a share; NaN if it does not, or that is not known yet. */
  public double timeBeyond(double share) {
    for (int knot = 1; knot < size; knot++) {
      if (shares[knot] > share) {
        return times[knot - 1]
            + (times[knot] - times[knot - 1])
                * (share - shares[knot - 1])
                / (shares[knot] - shares[knot - 1]);
      }
    }
    return Double.NaN;
  }

  public double shareAt(double time) {
    for (int knot = 1; knot < size; knot++) {
      if (times[knot] > time) {
        return shares[knot - 1]
            + (shares[knot] - shares[knot - 1])
                * Math.max(0, time - times[knot - 1])
                / (times[knot] - times[knot - 1]);
      }
    }
    return lastShare();
  }
}
