package dev.muster.bench;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.unstable.model.PreparedStrategy;
import dev.muster.sim.unstable.model.TeamModel;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sim.engine.SimState;
import sim.engine.Steppable;

/** The simulator: its rate beside a bare MASON schedule, its scaling, and the whole command. */
public final class SimulationBench implements Suite {
  private static final long STEPS_PER_SAMPLE = 3_000_000;
  private static final int SAMPLES = 5;
  private static final int RING = 20;

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public void run(Bench bench) {
    Scenario emergency = Scenarios.load(bench.scenario("emergency.yaml"));
    rates(
        bench,
        Scenarios.load(
            bench.scenario("emergency.yaml"),
            List.of("robots.r.radius=null"),
            Planners.installed()));
    scaling(bench);
    bench.table("The whole command", "Command", "Heap", "Time", "Exit code");
    command(bench, "emergency", 1024, emergency.simulation().runs(), 10_000);
    command(bench, "race", 32, 100_000, 1_000_000);
  }

  private static void command(Bench bench, String name, int megabytes, int... runs) {
    for (int count : runs) {
      bench.processRow(
          bench.muster(megabytes + "m", "run", bench.scenario(name + ".yaml"), "--runs", count),
          name + ", " + Words.count(count, "run"),
          megabytes + " MB");
    }
  }

  private static void rates(Bench bench, Scenario scenario) {
    List<PlannedStrategy> strategies = new Planning(scenario).planAll();
    double empty = best(bench, () -> emptySchedule(scenario.robots().size()));
    bench.table(
        "Emergency example without radii, on one core",
        "Model",
        "Million events a second",
        "Share");
    bench.row("empty MASON schedule", Numbers.fixed(empty / 1e6, 1), "");
    for (PlannedStrategy strategy : strategies) {
      double rate = rate(bench, scenario, strategy);
      bench.row(strategy.name(), Numbers.fixed(rate / 1e6, 1), Numbers.fixed(rate / empty, 2));
    }
  }

  private static void scaling(Bench bench) {
    bench.table("Cost of a step by team size", "Execution", "10 robots", "5,000 robots", "Ratio");
    scalingRow(
        bench, "empty MASON schedule", agents -> 1e9 / best(bench, () -> emptySchedule(agents)));
    for (Execution execution : EnumSet.range(Execution.FREE, Execution.TIMETABLE)) {
      scalingRow(bench, Words.keyword(execution), robots -> nanosPerStep(bench, robots, execution));
    }
  }

  private static void scalingRow(Bench bench, String name, IntToDoubleFunction nanosPerStep) {
    double few = nanosPerStep.applyAsDouble(10);
    double many = nanosPerStep.applyAsDouble(5000);
    bench.row(
        name, Math.round(few) + " ns", Math.round(many) + " ns", Numbers.fixed(many / few, 1));
  }

  /** Robots circle a ring under a counting mission; with waits, each waits for its neighbour. */
  private static double nanosPerStep(Bench bench, int robots, Execution execution) {
    Scenario scenario =
        Scenarios.parse(
            """
            world:
              grid: "d....f....\\n.........."
              legend: {d: [dock], f: [field]}
            robots: [{name: r, start: "0,0", count: %s}]
            mission: {work: "G F [field, 1]", leave: "G F ![dock, N]", recharge: "[G F dock, N]"}
            planner: counting
            timing: {deviation: [0.8, 1.2]}
            """
                .formatted(robots));
    List<Route> routes = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      List<Wait> waits = List.of(new Wait("r" + ((robot + 1) % robots + 1), -1));
      routes.add(
          new Route(
              "r" + (robot + 1),
              IntStream.range(0, RING)
                  .mapToObj(v -> Step.at(cellOnRing(v), 1).withWaits(waits))
                  .toList()));
    }
    Planning planning = new Planning(scenario);
    planning.adopt(scenario.planner(), new Plan(0, RING, routes, Map.of(Plan.TAU, 2)), 0);
    return 1e9
        / rate(
            bench,
            scenario,
            planning.plan(new Strategy("measured", scenario.planner(), execution)));
  }

  private static String cellOnRing(int step) {
    return step < RING / 2 ? Grid.cellName(step, 0) : Grid.cellName(RING - 1 - step, 1);
  }

  /** Steps a second. */
  static double rate(Bench bench, Scenario scenario, PlannedStrategy strategy) {
    TeamModel model = new TeamModel(PreparedStrategy.of(scenario, strategy), null);
    return best(
        bench,
        () -> {
          long steps = 0;
          for (int run = 1; steps < STEPS_PER_SAMPLE; run++) {
            steps += model.play(run).costs().steps();
          }
          return steps;
        });
  }

  /** Events a second in the best sample; the first ones warm the compiler up. */
  private static double best(Bench bench, Supplier<Long> countEvents) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(sample -> bench.time(countEvents))
        .mapToDouble(timed -> (double) timed.value() / timed.seconds())
        .max()
        .orElseThrow();
  }

  private static long emptySchedule(int agents) {
    SimState state = new SimState(1);
    SplittableRandom random = new SplittableRandom(1);
    state.start();
    for (int agent = 0; agent < agents; agent++) {
      state.schedule.scheduleOnce(
          random.nextDouble(),
          new Steppable() {
            @Override
            public void step(SimState ignored) {
              state.schedule.scheduleOnceIn(random.nextDouble(0.8, 1.2), this);
            }
          });
    }
    for (long event = 0; event < STEPS_PER_SAMPLE; event++) {
      state.schedule.step(state);
    }
    return STEPS_PER_SAMPLE;
  }
}
