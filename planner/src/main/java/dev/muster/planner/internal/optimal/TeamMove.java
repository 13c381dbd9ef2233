package dev.muster.planner.internal.optimal;

import dev.muster.planner.internal.optimal.RobotSystem.Leg;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One transition of the team.
 *
 * @param legs what the robot in each slot does
 * @param origins for each slot afterwards, the slot that its robot had before
 */
record TeamMove(long ticks, List<Leg> legs, List<Integer> origins) {
  /** A copy of the move that is being visited. */
  static TeamMove of(JointMoves moves, int slots) {
    return new TeamMove(
        moves.ticks(),
        IntStream.range(0, slots).mapToObj(moves::leg).toList(),
        IntStream.range(0, slots).mapToObj(moves::origin).toList());
  }

  /** Who is in each slot afterwards. */
  <T> List<T> reseat(List<T> seated) {
    return origins.stream().map(seated::get).toList();
  }
}
