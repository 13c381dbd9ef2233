package dev.muster.unstable.motion;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the closest approach of a run, and its first overlap, exactly. When a robot ends a leg,
 * that leg is compared with the present legs of the robots near enough to matter. Between two knots
 * both move straight at a constant speed, so the squared distance is a parabola.
 */
public final class BodyWatch {
  /** The first instant at which two bodies overlap, and the place nearest to it. */
  public record Overlap(double time, int robot, int other, String place) {}

  /** A robot's present leg, as points in time. They are worked out only if another comes near. */
  private static final class Passage {
    Bodies.@Nullable Track track;
    Trajectory trajectory = new Trajectory();
    int knotsRead;
    int size;
    double[] times = new double[8];
    double[] xs = new double[8];
    double[] ys = new double[8];

    void update(Bodies.Track way) {
      for (; knotsRead < trajectory.size(); knotsRead++) {
        double share = trajectory.share(knotsRead);
        int next = 1;
        for (; next < way.shares.length - 1 && way.shares[next] < share; next++) {
          if (way.shares[next] >= trajectory.share(knotsRead - 1)) {
            double before = trajectory.share(knotsRead - 1);
            double since = trajectory.time(knotsRead - 1);
            add(
                since
                    + (trajectory.time(knotsRead) - since)
                        * (way.shares[next] - before)
                        / (share - before),
                way.xs[next],
                way.ys[next]);
          }
        }
        double part = (share - way.shares[next - 1]) / (way.shares[next] - way.shares[next - 1]);
        add(
            trajectory.time(knotsRead),
            way.xs[next - 1] + part * (way.xs[next] - way.xs[next - 1]),
            way.ys[next - 1] + part * (way.ys[next] - way.ys[next - 1]));
      }
    }

    private void add(double time, double x, double y) {
      if (size == times.length) {
        times = Arrays.copyOf(times, 2 * size);
        xs = Arrays.copyOf(xs, 2 * size);
        ys = Arrays.copyOf(ys, 2 * size);
      }
      times[size] = time;
      xs[size] = x;
      ys[size++] = y;
    }

    /**
     * A coordinate at a time that lies before the point {@code next}, and not before the one before
     * it.
     */
    double at(double[] values, int next, double time) {
      return next == size
          ? values[size - 1]
          : values[next - 1]
              + (values[next] - values[next - 1])
                  * (time - times[next - 1])
                  / (times[next] - times[next - 1]);
    }

    int nextAfter(int from, double time) {
      int next = from;
      while (next < size && times[next] <= time) {
        next++;
      }
      return next;
    }

    double timeOf(int next) {
      return next == size ? Double.POSITIVE_INFINITY : times[next];
    }
  }

  private final Passage[] passages;
  private final SpatialHash hash;
  private final double gapAtStart;
  private Bodies bodies;
  private double closest;
  private @Nullable Overlap first;
  private boolean firstIsFinal;

  public BodyWatch(Bodies bodies) {
    this.bodies = bodies;
    passages =
        Stream.generate(Passage::new).limit(bodies.plan().routes().size()).toArray(Passage[]::new);
    gapAtStart = bodies.gapAtStart();
    double reach = passages.length > 1 ? gapAtStart + 2 * bodies.largestRadius() : 0;
    hash = new SpatialHash(passages.length, 2 * Math.max(bodies.usualLength(), reach));
  }

  public void start(Bodies firstPlan) {
    bodies = firstPlan;
    hash.clear();
    for (Passage passage : passages) {
      passage.track = null;
    }
    closest = gapAtStart;
    first = null;
    firstIsFinal = false;
  }

  /**
   * A robot sets out from the step with this index. Its last leg must have been {@link #check}ed.
   */
  public void enter(Bodies ofPlan, int robot, int step, Trajectory trajectory) {
    bodies = ofPlan;
    Passage passage = passages[robot];
    Bodies.Track track = bodies.track(robot, step);
    if (track != passage.track) {
      remove(robot);
      hash.add(robot, track.bounds);
      passage.track = track;
    }
    passage.trajectory = trajectory;
    passage.knotsRead = 0;
    passage.size = 0;
  }

  public void remove(int robot) {
    Bodies.Track track = passages[robot].track;
    if (track != null) {
      hash.remove(robot, track.bounds);
      passages[robot].track = null;
    }
  }

  /**
   * Compares a robot's leg so far with those of the others, all of which must be known up to now.
   */
  public void check(int robot, double now) {
    Bodies.Track track = passages[robot].track;
    if (track == null || passages.length < 2) {
      return;
    }
    double within = (firstIsFinal ? closest : Math.max(closest, 0)) + track.radius;
    IntArrayList near = hash.near(track.bounds, within + bodies.largestRadius());
    for (int i = 0; i < near.size(); i++) {
      int other = near.getInt(i);
      Bodies.Track its = requireNonNull(passages[other].track);
      if (other != robot && track.bounds.isWithin(within + its.radius, its.bounds)) {
        passages[robot].update(track);
        passages[other].update(its);
        compare(robot, other, track.radius + its.radius, now);
      }
    }
  }

  private void compare(int robot, int other, double touching, double now) {
    Passage one = passages[robot];
    Passage two = passages[other];
    double time = Math.max(one.times[0], two.times[0]);
    int i = 1;
    int j = 1;
    do {
      i = one.nextAfter(i, time);
      j = two.nextAfter(j, time);
      double end = Math.max(time, Math.min(now, Math.min(one.timeOf(i), two.timeOf(j))));
      double x = one.at(one.xs, i, time) - two.at(two.xs, j, time);
      double y = one.at(one.ys, i, time) - two.at(two.ys, j, time);
      double dx = one.at(one.xs, i, end) - two.at(two.xs, j, end) - x;
      double dy = one.at(one.ys, i, end) - two.at(two.ys, j, end) - y;
      double gap = Geometry.leastLength(x, y, dx, dy) - touching;
      closest = Math.min(closest, gap);
      if (gap < -Geometry.TOLERANCE && !firstIsFinal) {
        note(time + Geometry.shareAtLength(x, y, dx, dy, touching) * (end - time), robot, other);
      }
      time = end;
    } while (time < now);
  }

  private void note(double time, int robot, int other) {
    if (first == null
        || time < first.time()
        || (time == first.time() && Math.min(robot, other) < first.robot())) {
      Trajectory trajectory = passages[Math.min(robot, other)].trajectory;
      first =
          new Overlap(
              time,
              Math.min(robot, other),
              Math.max(robot, other),
              bodies.placeNear(
                  Math.min(robot, other), trajectory.counter(), trajectory.shareAt(time)));
    }
  }

  public void checkAll(double now) {
    for (int robot = 0; robot < passages.length; robot++) {
      check(robot, now);
    }
  }

  /**
   * The run's first overlap, once, as soon as one has been seen. Call it before any robot {@link
   * #enter}s anew.
   */
  public @Nullable Overlap takeFirstOverlap(double now) {
    if (first == null || firstIsFinal) {
      return null;
    }
    // Robots that are still on their legs may have met earlier.
    checkAll(now);
    firstIsFinal = true;
    return first;
  }

  /** The least gap between two bodies so far, below 0 if they overlapped; NaN for one robot. */
  public double closestApproach() {
    return Geometry.reported(closest);
  }
}
