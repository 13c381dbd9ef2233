package dev.muster.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded graphs, as the {@code edges} of a scenario. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** A star, a clique, or a tree with some more edges, which take 1, 2 or 3. */
  public static String connected(Random random, int mostVertices) {
    int vertices = 3 + random.nextInt(mostVertices - 2);
    int shape = random.nextInt(6);
    List<String> edges = new ArrayList<>();
    for (int to = 1; to < vertices; to++) {
      int parent = shape == 0 ? 0 : random.nextInt(to);
      for (int from = 0; from < to; from++) {
        if (from == parent || shape == 1 || (shape > 2 && random.nextInt(vertices) == 0)) {
          edges.add("[v" + from + ", v" + to + ", " + (1 + random.nextInt(3)) + "]");
        }
      }
    }
    Collections.shuffle(edges, random);
    return edges.toString();
  }
}
