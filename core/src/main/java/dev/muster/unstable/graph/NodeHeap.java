package dev.muster.unstable.graph;

import java.util.Arrays;

/** A priority queue of nodes, least key first. A node may be in it several times. */
public final class NodeHeap {
  private long[] keys = new long[16];
  private int[] nodes = new int[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long leastKey() {
    return keys[0];
  }

  public void add(long key, int node) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    int place = size++;
    while (place > 0 && keys[(place - 1) / 2] > key) {
      place = move((place - 1) / 2, place);
    }
    keys[place] = key;
    nodes[place] = node;
  }

  /** Removes a node that has the least key. */
  public int poll() {
    int least = nodes[0];
    size--;
    int place = 0;
    while (2 * place + 1 < size) {
      int child = 2 * place + 1;
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= keys[size]) {
        break;
      }
      place = move(child, place);
    }
    move(size, place);
    return least;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    nodes[to] = nodes[from];
    return from;
  }
}
