package dev.muster.planner.internal.discrete.quick;

import dev.muster.formula.Constant;
import dev.muster.formula.Label;
import dev.muster.formula.Operator;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A world cut into regions. A region is a largest set of vertices that agree on the mission's
 * labels and can reach each other without leaving it.
 */
final class Regions {
  private final List<BitSet> members = new ArrayList<>();
  private final int[] regionOf;
  private final Graph graph;

  Regions(StepGraph world, List<Label> labels) {
    regionOf = new int[world.size()];
    List<Vertex> vertices = new ArrayList<>();
    BitSet left = (BitSet) world.where(Constant.TRUE).clone();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      BitSet alike = (BitSet) left.clone();
      for (Label label : labels) {
        alike.and(world.where(world.where(label).get(first) ? label : Operator.NOT.of(label)));
      }
      BitSet region = closure(first, closure(first, alike, world::after), world::before);
      region.stream().forEach(vertex -> regionOf[vertex] = members.size());
      members.add(region);
      vertices.add(world.graph().vertices().get(first));
      left.andNot(region);
    }
    List<Edge> edges =
        world.graph().edges().stream()
            .filter(edge -> world.hasStep(edge.from(), edge.to()))
            .map(edge -> new Edge(regionOf[edge.from()], regionOf[edge.to()], 1))
            .filter(edge -> edge.from() != edge.to())
            .distinct()
            .toList();
    graph = new Graph(vertices, edges, true);
  }

  /** The regions as a world of their own. Each is stood for by its first vertex. */
  Graph graph() {
    return graph;
  }

  /** The caller must not change the set. */
  BitSet members(int region) {
    return members.get(region);
  }

  String nameAround(int vertex) {
    return graph.vertices().get(regionOf[vertex]).name();
  }

  private static BitSet closure(int origin, BitSet within, UnaryOperator<BitSet> neighbours) {
    BitSet reached = new BitSet();
    UnaryOperator<BitSet> inside =
        vertices -> {
          BitSet next = neighbours.apply(vertices);
          next.and(within);
          return next;
        };
    StepGraph.explore(StepGraph.only(origin), inside, reached);
    return reached;
  }
}
