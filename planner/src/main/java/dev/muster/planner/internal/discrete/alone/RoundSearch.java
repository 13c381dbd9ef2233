package dev.muster.planner.internal.discrete.alone;

import dev.muster.planner.internal.discrete.mapf.PathLeg;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The quickest cycle of a product that gathers all recurring marks. The cycle is closed at an
 * anchor, a node with the rarest mark. One search from all anchors at once bounds the cycle through
 * each, and they are tried in that order. Exact, unless there are too many marks or anchors.
 */
final class RoundSearch {
  private static final int MOST_NODES = 2_000_000;

  /** In nodes settled, after which no further anchor is tried. */
  private static final long WORK = 3_000_000;

  private final OwnProduct product;
  private final int[] marks;
  private final long anchorMark;

  /** For each anchor, the time that it takes to get there from the start. */
  private final Int2DoubleMap anchors = new Int2DoubleLinkedOpenHashMap();

  private long work;

  private record Cycle(List<LayeredSearch.Visit> visits, double time) {}

  RoundSearch(OwnProduct product, int start, int state) {
    this.product = product;
    marks =
        Arrays.stream(product.recurringMarks())
            .boxed()
            .sorted(Comparator.comparingInt(mark -> product.carrying(mark, true).cardinality()))
            .mapToInt(Integer::intValue)
            .toArray();
    anchorMark = marks.length == 0 ? 0 : 1L << marks[0];
    LayeredSearch reach = new LayeredSearch(product, Layers.inAnyOrder(), false).from(start, state);
    reach.watch(
        (from, node, layer, seen, time) -> {
          if ((seen & anchorMark) == anchorMark && product.usable(true).get(product.place(node))) {
            anchors.putIfAbsent(node, time);
          }
        });
    reach.nextIn(node -> false);
  }

  Optional<Round> find() {
    int[] others = Arrays.stream(marks).skip(1).toArray();
    int most = Layers.mostInAnyOrder(product.size(), MOST_NODES);
    Layers some = Layers.inAnyOrder(Arrays.copyOf(others, Math.min(most, others.length)));
    boolean exact = others.length <= most;
    Layers all = exact ? some : inShortOrder();
    Int2DoubleMap bounds = bounds(all);
    List<Integer> ranked =
        bounds
            .keySet()
            .intStream()
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(node -> bounds.get(node.intValue()))
                    .thenComparingDouble(node -> anchors.get(node.intValue())))
            .toList();
    Optional<Cycle> best = Optional.empty();
    double bound = Double.POSITIVE_INFINITY;
    for (int anchor : ranked) {
      double least = best.map(Cycle::time).orElse(Double.POSITIVE_INFINITY);
      if (bounds.get(anchor) >= least || (work > WORK && best.isPresent()) || work > 4 * WORK) {
        bound = bounds.get(anchor);
        break;
      }
      Optional<Cycle> quicker = through(anchor, all, least);
      best = quicker.isPresent() ? quicker : best;
    }
    double proven = exact ? bound : bounds(some).values().doubleStream().min().orElse(0);
    return best.map(cycle -> toRound(cycle, Math.min(proven, cycle.time())));
  }

  private Layers inShortOrder() {
    int[] order = new VisitOrder(product, marks, true).roundFrom(marks[0]);
    return Layers.inOrder(Arrays.copyOfRange(order, 1, order.length));
  }

  /** The least time of a way to each anchor from any, with all marks. */
  private Int2DoubleMap bounds(Layers layers) {
    Int2DoubleMap bounds = new Int2DoubleLinkedOpenHashMap();
    LayeredSearch search = new LayeredSearch(product, layers, true);
    anchors.keySet().forEach(search::addSource);
    search.watch(
        (from, node, layer, seen, time) -> {
          if (closes(layers, layer, seen) && anchors.containsKey(node)) {
            bounds.mergeDouble(node, time, Math::min);
          }
        });
    search.nextIn(node -> false);
    return bounds;
  }

  private Optional<Cycle> through(int anchor, Layers layers, double toBeat) {
    LayeredSearch search = new LayeredSearch(product, layers, true);
    search.addSource(anchor);
    double[] least = {toBeat};
    int[] last = {-1};
    search.watch(
        (from, node, layer, seen, time) -> {
          if (node == anchor && time < least[0] && closes(layers, layer, seen)) {
            least[0] = time;
            last[0] = from;
          }
        });
    int index = search.next();
    while (index >= 0 && search.time(index) < least[0]) {
      index = search.next();
    }
    work += search.settled() + product.size() / 16;
    return last[0] < 0
        ? Optional.empty()
        : Optional.of(new Cycle(search.pathTo(last[0]), least[0]));
  }

  private boolean closes(Layers layers, int layer, long seen) {
    return layer == layers.last() && (seen & anchorMark) == anchorMark;
  }

  private Round toRound(Cycle cycle, double bound) {
    long all = Arrays.stream(marks).mapToLong(mark -> 1L << mark).sum();
    List<LayeredSearch.Visit> visits = new ArrayList<>(cycle.visits());
    visits.add(new LayeredSearch.Visit(visits.get(0).node(), all));
    List<OwnProduct.StateLeg> legs = new ArrayList<>();
    List<Round.Stop> stops = new ArrayList<>();
    for (int i = 1; i < visits.size(); i++) {
      int from = visits.get(i - 1).node();
      long gained = visits.get(i).gathered() & ~visits.get(i - 1).gathered();
      stops.add(new Round.Stop(product.place(from), product.state(from), legs.size()));
      legs.addAll(
          product.legsOf(product.state(from), product.state(visits.get(i).node()), gained, true));
    }
    if (legs.isEmpty()) {
      int state = stops.get(0).state();
      BitSet anywhere = product.keeping(state, true);
      legs.add(new OwnProduct.StateLeg(new PathLeg(anywhere, anywhere), state));
    }
    stops.replaceAll(stop -> new Round.Stop(stop.place(), stop.state(), stop.leg() % legs.size()));
    return new Round(
        stops,
        legs.stream().map(OwnProduct.StateLeg::leg).toList(),
        legs.stream().map(OwnProduct.StateLeg::state).toList(),
        cycle.time(),
        bound);
  }
}
