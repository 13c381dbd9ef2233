package dev.muster.planner.internal.counting.encoding;

import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.ModelSize;
import dev.muster.planner.internal.counting.team.Spacing;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.unstable.logic.Lasso;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's general encoding: a Boolean for each robot, step and vertex (section IV-A). */
public final class IndividualEncoding implements Encoding<TeamPaths> {
  private static final int CLAUSES_FOR_A_POSITION = 10;

  private final Fleet fleet;
  private final Optional<Corridor> corridor;

  public IndividualEncoding(Fleet fleet) {
    this.fleet = fleet;
    this.corridor = Optional.empty();
  }

  /** For the corridor's lasso only. */
  public IndividualEncoding(Fleet fleet, Corridor corridor) {
    this.fleet = fleet;
    this.corridor = Optional.of(corridor);
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return fleet.mission(loop);
  }

  @Override
  public boolean refutesOpenly() {
    return true;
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
    return new Motion<>() {
      @Override
      public int literal(Fact fact) {
        Fact.Shows shows = (Fact.Shows) fact;
        Track track = tracks.get(shows.robot());
        return track.inside(track.terrain().where(shows.condition()), shows.step());
      }

      @Override
      public TeamPaths read(Solution solution, Lasso lasso) {
        return new TeamPaths(lasso, tracks.stream().map(track -> track.read(solution)).toList());
      }
    };
  }

  private Track track(Model model, int robot, LoopChoice loop) {
    List<BitSet> confinement = corridor.map(near -> near.of(robot)).orElse(List.of());
    return new Track(model, fleet.terrain(robot), fleet.start(robot), loop, confinement);
  }
}
