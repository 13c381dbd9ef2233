package dev.muster.unstable.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** An immutable directed graph on the nodes 0 to size − 1, with a number on each edge. */
public final class Digraph {
  private final int[] firstEdge;
  private final int[] targets;
  private final int[] labels;

  private Digraph(int[] firstEdge, int[] targets, int[] labels) {
    this.firstEdge = firstEdge;
    this.targets = targets;
    this.labels = labels;
  }

  public int size() {
    return firstEdge.length - 1;
  }

  public int edgeCount() {
    return firstEdge[size()];
  }

  /** A node's edges are numbered from here up to, but not including, {@link #endEdge}. */
  public int firstEdge(int node) {
    return firstEdge[node];
  }

  public int endEdge(int node) {
    return firstEdge[node + 1];
  }

  public int target(int edge) {
    return targets[edge];
  }

  public int label(int edge) {
    return labels[edge];
  }

  /** Every edge turned around, with its label. */
  public Digraph reversed() {
    int[] first = new int[size() + 1];
    for (int edge = 0; edge < edgeCount(); edge++) {
      first[targets[edge] + 1]++;
    }
    for (int node = 0; node < size(); node++) {
      first[node + 1] += first[node];
    }
    int[] free = first.clone();
    int[] sources = new int[edgeCount()];
    int[] sourceLabels = new int[edgeCount()];
    for (int node = 0; node < size(); node++) {
      for (int edge = firstEdge(node); edge < endEdge(node); edge++) {
        int place = free[targets[edge]]++;
        sources[place] = node;
        sourceLabels[place] = labels[edge];
      }
    }
    return new Digraph(first, sources, sourceLabels);
  }

  /** From the first so many edges of two arrays, in any order. Each is labelled with its index. */
  public static Digraph ofEdges(int size, int[] sources, int[] targets, int count) {
    int[] first = new int[size + 1];
    for (int edge = 0; edge < count; edge++) {
      first[sources[edge]]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    int[] sorted = new int[count];
    int[] labels = new int[count];
    for (int edge = count - 1; edge >= 0; edge--) {
      int place = --first[sources[edge]];
      sorted[place] = targets[edge];
      labels[place] = edge;
    }
    return new Digraph(first, sorted, labels);
  }

  /** Picks some of a graph's edges. */
  public interface EdgeFilter {
    EdgeFilter ALL = (source, edge) -> true;

    boolean keeps(int source, int edge);
  }

  /** Takes the nodes in order, each with all its edges. */
  public static final class Builder {
    private final IntArrayList firstEdge = IntArrayList.of(0);
    private final IntArrayList targets = new IntArrayList();
    private final IntArrayList labels = new IntArrayList();

    /** Adds an edge from the node that is being built. */
    public void addEdge(int target, int label) {
      targets.add(target);
      labels.add(label);
    }

    public void finishNode() {
      firstEdge.add(targets.size());
    }

    private int finishedNodes() {
      return firstEdge.size() - 1;
    }

    public int edgeCount() {
      return targets.size();
    }

    /** The graph so far. Nodes that were not finished have no edges. */
    public Digraph build(int size) {
      int[] first = Arrays.copyOf(firstEdge.elements(), size + 1);
      Arrays.fill(first, firstEdge.size(), size + 1, firstEdge.getInt(finishedNodes()));
      // Edges are only ever appended, so the arrays can be shared instead of copied.
      return new Digraph(first, targets.elements(), labels.elements());
    }
  }
}
