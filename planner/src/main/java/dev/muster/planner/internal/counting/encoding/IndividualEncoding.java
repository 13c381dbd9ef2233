package dev.muster.planner.internal.counting.encoding;

import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.ModelSize;
import dev.muster.planner.internal.counting.team.Spacing;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.counting.team.Terrain;
import dev.muster.planner.internal.solver.Model;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's general encoding: a Boolean for each robot, step and vertex (section IV-A).
 *
 * @param corridor confines the robots, on its own lasso only
 * @param startsAnywhere whether a robot may begin at any vertex that it can reach
 */
public record IndividualEncoding(Fleet fleet, Optional<Corridor> corridor, boolean startsAnywhere)
    implements Encoding<TeamPaths> {
  private static final int CLAUSES_FOR_A_POSITION = 10;

  public IndividualEncoding(Fleet fleet) {
    this(fleet, Optional.empty(), false);
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return fleet.mission(loop);
  }

  @Override
  public Motion<TeamPaths> write(Model model, LoopChoice loop) {
    int forCollisions = fleet.spacing() instanceof Spacing.Apart apart ? 5 + apart.tau() : 0;
    long positions = corridor.map(c -> c.size() / loop.horizon()).orElseGet(fleet::positionCount);
    ModelSize.checkClauses(
        fleet, positions * (CLAUSES_FOR_A_POSITION + forCollisions), loop.horizon());
    List<Track> tracks =
        IntStream.range(0, fleet.size()).mapToObj(robot -> track(model, robot, loop)).toList();
    new Collisions(model, tracks, loop.horizon()).write(fleet.spacing(), fleet.placeCount());
    return RobotTrack.motion(tracks);
  }

  private Track track(Model model, int robot, LoopChoice loop) {
    List<BitSet> confinement = corridor.map(near -> near.of(robot)).orElse(List.of());
    Terrain terrain = fleet.terrain(robot);
    BitSet start = Terrain.only(fleet.start(robot));
    return new Track(
        model, terrain, startsAnywhere ? terrain.reachable(start) : start, loop, confinement);
  }
}
