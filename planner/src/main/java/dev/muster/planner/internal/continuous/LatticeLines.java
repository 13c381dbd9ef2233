package dev.muster.planner.internal.continuous;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.scenario.Requirement;
import dev.muster.unstable.logic.NormalForm;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Extent;
import dev.muster.world.Point;
import dev.muster.world.Polygon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where to put the lines of a lattice along one axis, so that they meet regions and passages. */
record LatticeLines(ContinuousTeam team, int axis) {
  private static final double ROUNDING = 1e-6;

  /** Cuts the axis where shapes begin and end, divides the strips, and takes their middles. */
  double[] at(double pitch) {
    Extent floor = team.floor(axis);
    double narrowest = Math.max(team.spacing(), pitch / 4);
    List<Extent> regions =
        shadows(world -> world.labels().stream().flatMap(label -> world.outlines(label).stream()));
    List<Extent> obstacles = shadows(world -> world.obstacles().stream());
    TreeSet<Double> cuts = new TreeSet<>(List.of(floor.low(), floor.high()));
    Stream.concat(obstacles.stream(), regions.stream())
        .flatMap(shadow -> Stream.of(shadow.low(), shadow.high()))
        .filter(floor::contains)
        .forEachOrdered(
            cut -> {
              if (cuts.subSet(cut - narrowest, false, cut + narrowest, false).isEmpty()) {
                cuts.add(cut);
              }
            });
    double[] lines = middles(List.copyOf(cuts), at -> pitchAt(at, pitch), narrowest);
    regions.forEach(region -> bendInto(region, lines));
    return lines;
  }

  /**
   * Finer within a region that would otherwise have too few vertices for the robots it must hold.
   */
  private double pitchAt(double at, double usual) {
    double pitch = usual;
    for (Requirement requirement : team.scenario().mission()) {
      for (Count count : demanded(NormalForm.of(requirement.formula()))) {
        if (count.inner() instanceof Label label && team.scenario().avoidsCollisions()) {
          for (Extent region : shadows(world -> world.outlines(label.name()).stream())) {
            if (region.contains(at)) {
              pitch = Math.min(pitch, region.width() / Math.ceil(Math.sqrt(count.minimum())));
            }
          }
        }
      }
    }
    return pitch;
  }

  /** The counts of a formula in negation normal form that are not negated. */
  private static List<Count> demanded(Formula formula) {
    if (formula instanceof Operation operation && operation.operator() != Operator.NOT) {
      return operation.operands().stream().flatMap(part -> demanded(part).stream()).toList();
    }
    return formula instanceof Count count ? List.of(count) : List.of();
  }

  private static double[] middles(
      List<Double> cuts, DoubleUnaryOperator pitchAt, double narrowest) {
    DoubleStream.Builder lines = DoubleStream.builder();
    for (int i = 1; i < cuts.size(); i++) {
      double width = cuts.get(i) - cuts.get(i - 1);
      double pitch = pitchAt.applyAsDouble(cuts.get(i) - width / 2);
      int parts =
          (int) Math.max(1, Math.min(Math.ceil(width / pitch - ROUNDING), width / narrowest));
      for (int part = 0; part < parts; part++) {
        lines.add(cuts.get(i - 1) + width * (part + 0.5) / parts);
      }
    }
    return lines.build().toArray();
  }

  /** A region that is too small for a strip of its own takes the nearest line. */
  private static void bendInto(Extent region, double[] lines) {
    if (Arrays.stream(lines).noneMatch(region::contains)) {
      double middle = region.low() + region.width() / 2;
      IntStream.range(0, lines.length)
          .boxed()
          .min(Comparator.comparingDouble(line -> Math.abs(lines[line] - middle)))
          .ifPresent(line -> lines[line] = middle);
    }
  }

  private List<Extent> shadows(Function<ContinuousWorld, Stream<Polygon>> shapes) {
    return team.worlds().stream()
        .flatMap(shapes)
        .map(
            shape ->
                shape.corners().stream()
                    .mapToDouble(axis == 0 ? Point::x : Point::y)
                    .summaryStatistics())
        .map(ends -> new Extent(ends.getMin(), ends.getMax()))
        .toList();
  }
}
