package dev.muster.planner.internal.discrete.alone;

import dev.muster.unstable.graph.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** One run of Dijkstra's algorithm on the layers of a product. An index is a node in a layer. */
final class LayeredSearch {
  /** Sees each move that the search makes, and the time at its end. */
  interface Watcher {
    void moved(int fromIndex, int node, int layer, long marks, double time);
  }

  /** A node of a path, with the marks gathered up to it. */
  record Visit(int node, long gathered) {}

  private final OwnProduct product;
  private final Layers layers;
  private final boolean inLoop;
  private final double[] times;
  private final int[] parents;
  private final NodeHeap open = new NodeHeap();
  private final OwnProduct.MoveConsumer relax = this::relax;
  private Watcher watcher = (from, node, layer, marks, time) -> {};
  private int current = -1;
  private int settled;

  LayeredSearch(OwnProduct product, Layers layers, boolean inLoop) {
    this.product = product;
    this.layers = layers;
    this.inLoop = inLoop;
    times = new double[product.size() * (layers.last() + 1)];
    parents = new int[times.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
  }

  /** Starts with a robot that reads its place in this state. */
  LayeredSearch from(int place, int state) {
    product.enter(state, place, 0, inLoop, relax);
    return this;
  }

  void addSource(int node) {
    relax(node, 0, 0);
  }

  void watch(Watcher listener) {
    watcher = listener;
  }

  /** Settles the next index and returns it, or −1 if none is left. */
  int next() {
    while (!open.isEmpty()) {
      long key = open.leastKey();
      current = open.poll();
      if (key == Double.doubleToLongBits(times[current])) {
        settled++;
        product.forEachMove(current % product.size(), inLoop, relax);
        return current;
      }
    }
    return -1;
  }

  /** The first index of the last layer whose node passes the test, or −1. */
  int nextIn(IntPredicate goal) {
    int first = layers.last() * product.size();
    int index = next();
    while (index >= 0 && !(index >= first && goal.test(index - first))) {
      index = next();
    }
    return index;
  }

  double time(int index) {
    return times[index];
  }

  int settled() {
    return settled;
  }

  List<Visit> pathTo(int index) {
    List<Visit> path = new ArrayList<>();
    for (int at = index; at >= 0; at = parents[at]) {
      path.add(new Visit(at % product.size(), layers.gathered(at / product.size())));
    }
    Collections.reverse(path);
    return path;
  }

  private void relax(int node, long marks, double duration) {
    double time = current < 0 ? 0 : times[current] + duration;
    int layer = layers.after(Math.max(0, current) / product.size(), marks);
    int index = layer * product.size() + node;
    watcher.moved(current, node, layer, marks, time);
    if (time < times[index]) {
      times[index] = time;
      parents[index] = current;
      // The bits of doubles that are not negative sort as the doubles do.
      open.add(Double.doubleToLongBits(time), index);
    }
  }
}
