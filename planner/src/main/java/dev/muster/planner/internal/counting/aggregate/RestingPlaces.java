package dev.muster.planner.internal.counting.aggregate;

import dev.muster.formula.Count;
import dev.muster.formula.Label;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.FinalCondition;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.RobotClass;
import dev.muster.planner.internal.counting.team.Terrain;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planner.internal.solver.Variable;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How many robots of each class stand still under each set of labels, however they got there. */
public final class RestingPlaces implements Encoding<Lasso> {
  /** The robots of a class that stand at vertices with the labels of this one. */
  private record Parked(RobotClass robots, int vertex, Variable number) {}

  private final Fleet fleet;

  private RestingPlaces(Fleet fleet) {
    this.fleet = fleet;
  }

  /** False only if no plan of any length parks. */
  public static boolean mayPark(Fleet fleet, Deadline deadline) {
    return FinalCondition.mayHold(new RestingPlaces(fleet), Solver.forTinyModels(deadline));
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofCounts(FinalCondition.of(fleet.scenario()), loop);
  }

  @Override
  public Motion<Lasso> write(Model model, LoopChoice loop) {
    List<Parked> parked = new ArrayList<>();
    Set<Label> labels = fleet.labels();
    for (RobotClass robots : RobotClass.of(fleet)) {
      int size = robots.members().size();
      Linear all = new Linear();
      for (BitSet alike : byLabels(robots, labels)) {
        int room = fleet.scenario().avoidsCollisions() ? Math.min(size, alike.cardinality()) : size;
        Variable number = model.integer(0, room);
        parked.add(new Parked(robots, alike.nextSetBit(0), number));
        all.plus(1, number);
      }
      model.exactly(size, all);
    }
    return new Motion<>() {
      @Override
      public int literal(Fact fact) {
        return reaching(model, parked, (Fact.Reaches) fact);
      }

      @Override
      public Lasso read(Solution solution, Lasso lasso) {
        return lasso;
      }
    };
  }

  private static int reaching(Model model, List<Parked> parked, Fact.Reaches fact) {
    Linear counted = new Linear();
    Linear others = new Linear();
    Count count = fact.count();
    for (Parked some : parked) {
      if (some.robots().groups().contains(count.group())) {
        boolean counts = some.robots().terrain().where(count.inner()).get(some.vertex());
        (counts ? counted : others).plus(1, some.number());
      }
    }
    int reached = model.bool();
    model.atLeastIf(reached, count.minimum(), counted);
    // This follows, but with it most patrols are refuted by bounds alone, with no linear program.
    model.atMostIf(reached, count.group().size() - count.minimum(), others);
    return reached;
  }

  /** The vertices that a robot of the class can reach and stay at, in sets with the same labels. */
  private Collection<BitSet> byLabels(RobotClass robots, Set<Label> labels) {
    Terrain terrain = robots.terrain();
    BitSet starts = new BitSet();
    robots.members().forEach(robot -> starts.set(fleet.start(robot)));
    Map<List<Label>, BitSet> alike = new LinkedHashMap<>();
    for (int vertex : terrain.reachable(starts).stream().filter(terrain::allowsStayAt).toArray()) {
      List<Label> shown =
          labels.stream().filter(label -> terrain.where(label).get(vertex)).toList();
      alike.computeIfAbsent(shown, added -> new BitSet()).set(vertex);
    }
    return alike.values();
  }
}
