package dev.muster.reports.internal.sample;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.NamedColour;
import dev.muster.world.Point;
import java.util.List;

/**
 * A stretch of one run around its first fault, in frames at equal intervals.
 *
 * @param view the part of the world's image that it shows
 * @param anchorTimes one for each frame, as are the spreads
 * @param tracks of a large team, only those of the robots nearest to the fault
 * @param lost the robots that had failed by the time of the fault
 */
public record FaultAnimation(
    Box view,
    double start,
    double interval,
    int faultFrame,
    List<Long> anchorTimes,
    List<Long> spreads,
    List<Track> tracks,
    List<String> lost) {
  static final int TRAVELLING = 0;
  static final int WAITING = 1;
  static final int LOST = 2;

  /**
   * One robot in every frame.
   *
   * @param concerned whether the fault names it
   * @param poses for each frame x, y, the size in percent and a state: 0 travelling, 1 waiting, 2
   *     lost
   */
  public record Track(NamedColour robot, boolean concerned, List<Integer> poses) {
    static final int POSE_SIZE = 4;

    public Point point(int frame) {
      return new Point(poses.get(POSE_SIZE * frame), poses.get(POSE_SIZE * frame + 1));
    }

    public int size(int frame) {
      return poses.get(POSE_SIZE * frame + 2);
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
