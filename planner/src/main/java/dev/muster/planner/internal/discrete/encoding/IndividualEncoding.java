package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.ModelSize;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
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
public record IndividualEncoding(
    GraphTeam team, Optional<Corridor> corridor, boolean startsAnywhere)
    implements Encoding<TeamPaths> {
  private static final int CLAUSES_FOR_A_POSITION = 10;

  public IndividualEncoding(GraphTeam team) {
    this(team, Optional.empty(), false);
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return team.mission(loop);
  }

  @Override
  public Motion<TeamPaths> write(Model model, LoopChoice loop) {
    int forCollisions = team.spacing() instanceof Spacing.Apart apart ? 5 + apart.steps() : 0;
    long positions = corridor.map(c -> c.size() / loop.horizon()).orElseGet(team::positionCount);
    ModelSize.checkClauses(
        team, positions * (CLAUSES_FOR_A_POSITION + forCollisions), loop.horizon());
    List<Track> tracks =
        IntStream.range(0, team.size()).mapToObj(robot -> track(model, robot, loop)).toList();
    new Collisions(model, tracks, loop.horizon()).write(team.spacing(), team.placeCount());
    return RobotTrack.motion(tracks);
  }

  private Track track(Model model, int robot, LoopChoice loop) {
    List<BitSet> confinement = corridor.map(near -> near.of(robot)).orElse(List.of());
    StepGraph world = team.world(robot);
    BitSet start = StepGraph.only(team.start(robot));
    return new Track(
        model, world, startsAnywhere ? world.reachable(start) : start, loop, confinement);
  }
}
