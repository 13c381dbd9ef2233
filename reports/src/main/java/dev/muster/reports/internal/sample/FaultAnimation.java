package dev.muster.reports.internal.sample;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.NamedColour;
import dev.muster.world.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of one run around its first fault, in frames at equal intervals.
 *
 * @param view the part of the world's image that it shows
 * @param anchorTimes one for each frame, as are the spreads
 * @param tracks of a large team, only those of the robots nearest to the fault
 * @param lost the robots that had failed by the time of the fault
 * @param contacts where two bodies touch, if the fault is their collision
 */
public record FaultAnimation(
    Box view,
    double start,
    double interval,
    int faultFrame,
    List<Long> anchorTimes,
    List<Long> spreads,
    List<Track> tracks,
    List<String> lost,
    List<Point> contacts) {
  static final int TRAVELLING = 0;
  static final int WAITING = 1;
  static final int LOST = 2;
  static final int STALLED = 3;

  /**
   * One robot in every frame.
   *
   * @param concerned whether the fault names it
   * @param poses for each frame x, y, the size in percent and a state: 0 travelling, 1 waiting, 2
   *     lost, 3 stalled
   * @param radius of its body, which is drawn to scale; 0 if it has none
   */
  public record Track(NamedColour robot, boolean concerned, List<Integer> poses, double radius) {
    static final int POSE_SIZE = 4;

    public Point point(int frame) {
      return new Point(poses.get(POSE_SIZE * frame), poses.get(POSE_SIZE * frame + 1));
    }

    public int size(int frame) {
      return poses.get(POSE_SIZE * frame + 2);
    }

    public boolean stalls() {
      return IntStream.range(0, poses.size() / POSE_SIZE)
          .anyMatch(frame -> state(frame) == STALLED);
    }

    public int state(int frame) {
      return poses.get(POSE_SIZE * frame + 3);
    }
  }

  public FaultAnimation {
    int frames = anchorTimes.size();
    if (faultFrame < 0
        || faultFrame >= frames
        || spreads.size() != frames
        || tracks.stream().anyMatch(track -> track.poses().size() != Track.POSE_SIZE * frames)) {
      throw new IllegalArgumentException("the parts of the animation differ in length");
    }
  }

  public int frames() {
    return anchorTimes.size();
  }
}
