package dev.muster.bench;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Grid;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Bodies, stalls and a network: what protection costs the robots, and what they cost the simulator.
 */
public final class BodiesBench implements Suite {

  private static final String STALLS = ", stalls: {probability: 0.01, duration: [10, 20]}";
  private static final int RUNS = 200;
  private static final int RING = 20;
  private static final int ROBOTS_ON_A_RING = 10;

  @Override
  public String name() {
    return "bodies";
  }

  @Override
  public void run(Bench bench) {
    bench.table(
        "Completion times of lacam3's plans",
        "Robots",
        "Stalls",
        "Lockstep",
        "Synchronized",
        "Runs with an overlap",
        "Finding the holds");
    for (int robots : List.of(100, 400)) {
      bench
          .data("movingai/random-32-32-10.map")
          .ifPresent(
              map ->
                  bench
                      .data("solutions/lacam3-" + robots + ".txt")
                      .map(solution -> read(bench, map, solution))
                      .ifPresent(
                          plan -> {
                            completion(bench, map, plan, "");
                            completion(bench, map, plan, STALLS);
                          }));
    }
    bench.table(
        "Cost of a step", "Strategy", "Robots", "Points", "Bodies, stalls and a network", "Ratio");
    for (Execution execution :
        List.of(Execution.FREE, Execution.LOCKSTEP, Execution.BOUNDED, Execution.WAITS)) {
      for (int robots : List.of(10, 1000)) {
        double plain = nanosPerStep(bench, robots, execution, false);
        double real = nanosPerStep(bench, robots, execution, true);
        bench.row(
            Words.keyword(execution),
            robots,
            Math.round(plain) + " ns",
            Math.round(real) + " ns",
            Numbers.fixed(real / plain, 1));
      }
    }
  }

  private static Plan read(Bench bench, Path map, Path solution) {
    String scenario =
        "world: {map: \"%s\"}\nplanner: {name: file, path: \"%s\"}\n".formatted(map, solution);
    return Plans.read(solution, Scenarios.load(bench.write("solved.yaml", scenario)));
  }

  private static String team(Plan plan, String radius) {
    return plan.routes().stream()
        .map(
            route ->
                "{name: %s, start: \"%s\"%s}"
                    .formatted(route.robot(), route.steps().get(0).position(), radius))
        .collect(
            Collectors.joining(", ", "robots: [", "]\ncollisions: avoid\nplanner: counting\n"));
  }

  private static PlannedStrategy planned(Scenario scenario, Plan plan, Execution execution) {
    Planning planning = new Planning(scenario);
    planning.adopt(scenario.planner(), plan, 0);
    return planning.plan(
        new Strategy(
            "measured",
            scenario.planner().with(Planner.SYNCHRONIZE, execution == Execution.WAITS),
            execution));
  }

  private static void completion(Bench bench, Path map, Plan plan, String stalls) {
    Scenario scenario =
        Scenarios.load(
            bench.write(
                "solution.yaml",
                "world: {map: \""
                    + map
                    + "\"}\n"
                    + team(plan, ", radius: 0.2")
                    + "mission: {any: \"true\"}\ntiming: {deviation: [0.8, 1.25]"
                    + stalls
                    + "}\n"));
    Bench.Timed<PlannedStrategy> held = bench.time(() -> planned(scenario, plan, Execution.WAITS));
    List<List<RunResult>> runs = new ArrayList<>();
    new Campaign(scenario, List.of(planned(scenario, plan, Execution.LOCKSTEP), held.value()))
        .run(1, RUNS, 2, runs::add);
    IntFunction<String> mean =
        strategy ->
            Numbers.fixed(
                runs.stream()
                    .mapToDouble(run -> run.get(strategy).output().completionTime())
                    .average()
                    .orElseThrow(),
                1);
    bench.row(
        plan.routes().size(),
        stalls.isEmpty() ? "none" : "1%, of 10 to 20",
        mean.apply(0),
        mean.apply(1),
        runs.stream().flatMap(List::stream).filter(run -> !run.isOk()).count(),
        held.time());
  }

  /** Robots circle rings that lie side by side, with one free cell between each and the next. */
  private static double nanosPerStep(Bench bench, int robots, Execution execution, boolean isReal) {
    Plan plan =
        new Plan(
            0,
            RING,
            IntStream.range(0, robots)
                .mapToObj(
                    robot ->
                        new Route(
                            "r" + (robot + 1),
                            IntStream.range(0, RING)
                                .mapToObj(
                                    step ->
                                        Step.at(
                                            cellOnRing(
                                                robot / ROBOTS_ON_A_RING,
                                                (2 * robot + step) % RING),
                                            1))
                                .toList()))
                .toList(),
            Map.of(Plan.TAU, 1));
    Scenario scenario =
        Scenarios.parse(
            "world: {grid: \""
                + "d....f....\\n..........\\n".repeat(robots / ROBOTS_ON_A_RING)
                + "\", legend: {d: [dock], f: [field]}}\n"
                + team(plan, isReal ? ", radius: 0.2" : "")
                + "mission: {work: \"G F [field, 1]\", recharge: \"[G F dock, N]\"}\ntiming: {deviation: [0.8, 1.25]"
                + (isReal
                    ? STALLS
                        + "}\nnetwork: {latency: [0.02, 0.2], loss: 0.05, resend: 0.5, topology: hub"
                    : "")
                + "}\n");
    return 1e9 / SimulationBench.rate(bench, scenario, planned(scenario, plan, execution));
  }

  private static String cellOnRing(int ring, int place) {
    return place < RING / 2
        ? Grid.cellName(place, 2 * ring)
        : Grid.cellName(RING - 1 - place, 2 * ring + 1);
  }
}
