package dev.muster.bench;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import dev.muster.unstable.text.Numbers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/** Whether the rendezvous planner and its runs grow linearly with the team. */
public final class RendezvousBench implements Suite {
  private static final int RUNS = 20;
  private static final double BYTES_PER_MEGABYTE = 1 << 20;

  @Override
  public String name() {
    return "rendezvous";
  }

  @Override
  public void run(Bench bench) {
    bench.table(
        "Rendezvous on random graphs",
        "Robots",
        "Slots",
        "Read and plan",
        "Whole process",
        "One synchronized run",
        "A step",
        "Live heap");
    measure(bench, 2000);
    for (int robots : new int[] {1000, 3000, 10_000}) {
      bench.row(measure(bench, robots).toArray());
    }
  }

  private static List<String> measure(Bench bench, int robots) {
    Path file = bench.write("network.yaml", scenario(robots));
    long before = liveHeap();
    Bench.Timed<Campaign> planned =
        bench.time(
            () -> {
              Scenario scenario = Scenarios.load(file);
              return new Campaign(scenario, new Planning(scenario).planAll());
            });
    DoubleArrayList heaps = new DoubleArrayList();
    planned
        .value()
        .run(1, 2, 1, results -> heaps.add((double) (liveHeap() - before) / BYTES_PER_MEGABYTE));
    Bench.Timed<Long> simulated =
        bench.time(
            () -> {
              LongAdder steps = new LongAdder();
              planned.value().run(1, RUNS, 1, results -> steps.add(results.get(0).costs().steps()));
              return steps.sum();
            });
    return List.of(
        Numbers.grouped(robots),
        Numbers.grouped(planned.value().strategies().get(0).plan().period()),
        planned.time(),
        bench.muster("1g", "plan", file, "--out", bench.scratch("network.plan.json")).time(),
        Math.round(1e3 * simulated.seconds() / RUNS) + " ms",
        Math.round(1e9 * simulated.seconds() / simulated.value()) + " ns",
        Math.round(heaps.getDouble(0)) + " MB");
  }

  /** A random tree with more edges, for 42 robots on every 32 vertices as in the paper. */
  private static String scenario(int robots) {
    Random random = new Random(1);
    int vertices = robots * 32 / 42;
    Set<String> edges = new LinkedHashSet<>();
    for (int next = 1; edges.size() < robots; next++) {
      int to = next < vertices ? next : random.nextInt(1, vertices);
      edges.add("    - [v" + random.nextInt(to) + ", v" + to + ", 2.5]\n");
    }
    return "planner: rendezvous\nstrategies: [synchronized]\ntiming: {deviation: [0.4, 1.6]}\nworld:\n  edges:\n"
        + String.join("", edges);
  }

  private static long liveHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
