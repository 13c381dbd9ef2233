package dev.muster.bench;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.unstable.text.Numbers;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What letting robots go before late ones saves, on a solver's plans. */
public final class ReorderBench implements Suite {
  private static final int RUNS = 100;
  private static final String RANDOM = "random-32-32-10";

  @Override
  public String name() {
    return "reorder";
  }

  @Override
  public void run(Bench bench) {
    if (bench.data("solutions/lacam3-100.txt").isEmpty()) {
      bench.note("Without --data, reordering is left out.");
      return;
    }
    bench.table(
        "Stalls of 10 to 20 before 1% of the moves, "
            + RUNS
            + " runs: synchronized, then reordered",
        "Plan",
        "Waiting",
        "Completion",
        "Messages",
        "Whole process, both");
    measure(bench, "lacam3-100", RANDOM, "");
    measure(bench, "lacam3-400", RANDOM, "");
    measure(bench, "warehouse-1000", "warehouse-10-20-10-2-1", "");
    Path starts = bench.data("movingai/" + RANDOM + "-random-1.scen").orElseThrow();
    measure(
        bench,
        "lacam3-100",
        RANDOM,
        "robots: [{name: r, scen: '%s', count: 100, goals: true, radius: 0.2}]".formatted(starts));
  }

  private static void measure(Bench bench, String solution, String map, String bodies) {
    Path scenario =
        bench.write(
            "fleet.yaml",
            """
            world: {map: '%s'}
            planner: {name: file, path: '%s'}
            collisions: avoid
            timing: {stalls: {probability: 0.01, duration: [10, 20]}}
            strategies: [synchronized, reordered]
            %s
            """
                .formatted(
                    bench.data("movingai/" + map + ".map").orElseThrow(),
                    bench.data("solutions/" + solution + ".txt").orElseThrow(),
                    bodies));
    Path out = bench.scratch("results");
    Bench.Timed<Bench.Exit> process =
        bench.muster("1g", "run", scenario, "--runs", RUNS, "--out", out);
    if (process.value().code() != 0) {
      bench.row(solution, "", "", "", "exit code " + process.value().code());
      return;
    }
    Results results = Reports.readJson(out.resolve("results.json"));
    bench.row(
        solution + (bodies.isEmpty() ? "" : ", bodies"),
        both(results, strategy -> Numbers.fixed(strategy.waitingTime().mean(), 1)),
        both(results, strategy -> Numbers.fixed(strategy.completionTime().mean(), 1)),
        both(results, strategy -> Numbers.grouped(Math.round(strategy.messages().mean()))),
        process.time()
            + (results.strategies().stream().allMatch(strategy -> strategy.ok() == RUNS)
                ? ""
                : ", RUNS FAILED"));
  }

  private static String both(Results results, Function<StrategyResults, String> figure) {
    return results.strategies().stream().map(figure).collect(Collectors.joining(" → "));
  }
}
