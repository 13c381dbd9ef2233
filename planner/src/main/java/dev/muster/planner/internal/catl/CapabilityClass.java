package dev.muster.planner.internal.catl;

import dev.muster.scenario.Robot;
import dev.muster.unstable.timed.Headcount;
import dev.muster.world.Vertex;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A capability class: robots that the mission cannot tell apart, and that travel alike.
 *
 * @param members indices into the scenario's robots
 * @param effects one for each headcount of the circuit
 */
record CapabilityClass(TickGraph roads, List<Integer> members, List<Effect> effects) {
  /**
   * How a member bears on a headcount.
   *
   * @param countsOnEdges whether it counts where it shows no labels, as under {@code [!p, m]}
   * @param vertices those where it is the other way round
   */
  record Effect(boolean countsOnEdges, List<Integer> vertices) {
    static Effect of(Robot robot, Headcount headcount) {
      boolean onEdges = headcount.includes(robot, Optional.empty());
      List<Vertex> all = robot.graph().vertices();
      return new Effect(
          onEdges,
          IntStream.range(0, all.size())
              .filter(
                  vertex ->
                      headcount.includes(robot, Optional.of(all.get(vertex).name())) != onEdges)
              .boxed()
              .toList());
    }

    /** What a member at one of the vertices adds to the headcount. */
    int weight() {
      return countsOnEdges ? -1 : 1;
    }
  }
}
