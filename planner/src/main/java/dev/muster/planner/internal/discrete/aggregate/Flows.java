package dev.muster.planner.internal.discrete.aggregate;

import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.unstable.logic.Lasso;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The flows of all classes in one model. */
final class Flows {

  private final Model model;
  private final GraphTeam team;
  private final int horizon;
  private final List<ClassFlow> flows;

  Flows(Model model, GraphTeam team, LoopChoice loop, boolean parks) {
    this.model = model;
    model.markAsNetworkFlow();
    this.team = team;
    this.horizon = loop.horizon();
    this.flows =
        team.classes().stream().map(robots -> new ClassFlow(model, team, robots, loop)).toList();
    for (int step = 0; step < horizon && team.spacing() instanceof Spacing.Apart; step++) {
      keepApart(step);
    }
    if (parks) {
      flows.stream()
          .flatMap(flow -> flow.arcs(horizon - 1).stream())
          .filter(arc -> arc.from() != arc.to())
          .forEach(arc -> model.exactly(0, Linear.of(arc.robots())));
    }
  }

  int literal(Fact fact) {
    Fact.Reaches reaches = (Fact.Reaches) fact;
    int reached = model.bool();
    model.atLeastIf(reached, reaches.count().minimum(), counted(reaches));
    return reached;
  }

  TeamPaths read(Solution solution, Lasso lasso) {
    int[][] paths = new int[team.size()][];
    for (ClassFlow flow : flows) {
      FlowSplitter splitter = new FlowSplitter(flow, solution, lasso);
      flow.robots().members().forEach(robot -> paths[robot] = splitter.takePath(team.start(robot)));
    }
    return new TeamPaths(lasso, List.of(paths));
  }

  /** The number that a fact compares with its minimum: row (17). */
  Linear counted(Fact.Reaches fact) {
    Linear sum = new Linear();
    for (ClassFlow flow : flows) {
      if (flow.robots().first().belongsTo(fact.count().group())) {
        flow.world().where(fact.count().inner()).stream()
            .forEach(vertex -> sum.plus(1, flow.at(fact.step(), vertex)));
      }
    }
    return sum;
  }

  /** The moves of all robots. Those of the loop weigh more, since they are repeated. */
  Linear effort(Lasso lasso) {
    Linear effort = new Linear();
    for (ClassFlow flow : flows) {
      for (int step = 0; step < horizon; step++) {
        int weight = step < lasso.prefix() ? 1 : 3;
        flow.arcs(step).stream()
            .filter(arc -> arc.from() != arc.to())
            .forEach(arc -> effort.plus(weight, arc.robots()));
      }
    }
    return effort;
  }

  /** At most one robot at each place, and in each passage between two places. */
  private void keepApart(int step) {
    Map<Integer, Linear> places = new LinkedHashMap<>();
    Map<Long, Linear> passages = new LinkedHashMap<>();
    for (ClassFlow flow : flows) {
      StepGraph world = flow.world();
      for (int vertex = 0; vertex < world.size(); vertex++) {
        places
            .computeIfAbsent(world.place(vertex), place -> new Linear())
            .plus(1, flow.at(step, vertex));
      }
      for (ClassFlow.Arc arc : flow.arcs(step)) {
        if (arc.from() != arc.to()) {
          long passage = world.passage(arc.from(), arc.to());
          passages.computeIfAbsent(passage, added -> new Linear()).plus(1, arc.robots());
        }
      }
    }
    places.values().forEach(robots -> model.atMost(1, robots));
    passages.values().forEach(robots -> model.atMost(1, robots));
  }
}
