package dev.muster.planner.internal.discrete.aggregate;

import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.model.RobotClass;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many robots of one class make each move at each step: rows (14) to (16) of the paper. */
final class ClassFlow {
  /** A move that can be made at some step. */
  record Arc(int from, int to, Variable robots) {}

  private final RobotClass robots;
  private final StepGraph world;
  private final List<List<Arc>> arcs = new ArrayList<>();

  /** By step and vertex, for the vertices that can be reached. */
  private final List<Map<Integer, Variable>> crowds = new ArrayList<>();

  ClassFlow(Model model, GraphTeam team, RobotClass robots, LoopChoice loop) {
    this.robots = robots;
    this.world = team.world(robots);
    int[] atStart = new int[world.size()];
    robots.members().forEach(member -> atStart[team.start(member)]++);
    BitSet starts = team.starts(robots);
    int most = team.spacing() instanceof Spacing.Apart ? 1 : robots.members().size();
    for (BitSet layer : world.layers(starts, loop.horizon(), loop.fixed(), List.of())) {
      Map<Integer, Variable> crowd = new LinkedHashMap<>();
      layer.stream().forEach(vertex -> crowd.put(vertex, model.integer(0, most)));
      crowds.add(crowd);
    }
    starts.stream().forEach(vertex -> model.exactly(atStart[vertex], at(0, vertex)));
    for (int step = 0; step < loop.horizon(); step++) {
      arcs.add(conserve(model, step, most));
      for (int vertex = 0; vertex < world.size() && loop.startsAt(step) != Model.FALSE; vertex++) {
        model.betweenIf(
            loop.startsAt(step), 0, at(step, vertex).plus(-1, at(loop.horizon(), vertex)), 0);
      }
    }
  }

  RobotClass robots() {
    return robots;
  }

  StepGraph world() {
    return world;
  }

  List<Arc> arcs(int step) {
    return arcs.get(step);
  }

  /** The number of robots at a vertex. */
  Linear at(int step, int vertex) {
    Variable crowd = crowds.get(step).get(vertex);
    return crowd == null ? new Linear() : Linear.of(crowd);
  }

  /** Every robot of a step leaves by some move, and every robot of the next has come by one. */
  private List<Arc> conserve(Model model, int step, int most) {
    List<Arc> possible = new ArrayList<>();
    Map<Integer, Linear> arrivals = new LinkedHashMap<>();
    crowds.get(step + 1).keySet().forEach(vertex -> arrivals.put(vertex, at(step + 1, vertex)));
    for (int from : crowds.get(step).keySet()) {
      Linear departures = at(step, from);
      for (int to : world.successors(from)) {
        Linear arriving = arrivals.get(to);
        if (arriving != null) {
          Variable moving = model.integer(0, most);
          possible.add(new Arc(from, to, moving));
          departures.plus(-1, moving);
          arriving.plus(-1, moving);
        }
      }
      model.exactly(0, departures);
    }
    arrivals.values().forEach(balance -> model.exactly(0, balance));
    return possible;
  }
}
