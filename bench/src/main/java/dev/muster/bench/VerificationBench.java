package dev.muster.bench;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.unstable.model.PreparedStrategy;
import dev.muster.sim.unstable.model.TeamModel;
import dev.muster.unstable.text.Numbers;
import dev.muster.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Monitors, verification and wait synthesis, on the emergency example. */
public final class VerificationBench implements Suite {

  @Override
  public String name() {
    return "verification";
  }

  @Override
  public void run(Bench bench) {
    Path file = bench.scenario("emergency.yaml");
    Scenario scenario =
        Scenarios.load(
            file,
            List.of("timing.deviation=[0.2, 3]", "timing.distribution=extremes"),
            Planners.installed());
    Planning planning = new Planning(scenario);
    PlannedStrategy lockstep = planning.plan(scenario.strategy("lockstep"));
    PlannedStrategy robust = planning.plan(scenario.strategy("robust"));
    Bench.Timed<Plan> synthesis =
        bench.time(() -> new Verifier(scenario, lockstep.plan()).synchronize(bench::note));

    bench.table(
        "Verifying the emergency example, as a whole command",
        "Plan",
        "Question",
        "Time",
        "Exit code");
    verify(bench, file, "robust", robust.plan(), "--tau", "2");
    verify(bench, file, "robust", robust.plan(), "--max-tau");
    verify(bench, file, "naive", lockstep.plan(), "--tau", "2");
    verify(bench, file, "naive", lockstep.plan());
    verify(bench, file, "synchronized", synthesis.value());

    bench.table(
        "Emergency example with deviation [0.2, 3] at its extremes",
        "Strategy",
        "Waits in the plan, besides holds",
        "Failed runs",
        "Lap time");
    Plan few = synthesis.value();
    long robots = scenario.robots().size();
    simulate(bench, scenario, lockstep, robots * (robots - 1) * (few.prefix() + few.period()));
    Strategy waiting = new Strategy("synchronized", lockstep.strategy().planner(), Execution.WAITS);
    simulate(
        bench,
        scenario,
        new PlannedStrategy(waiting, lockstep.planner(), few, 0, Optional.empty()),
        few.routes().stream()
            .flatMap(route -> route.steps().stream())
            .mapToLong(step -> step.waits().size())
            .sum());
    bench.note("Finding the waits took " + synthesis.time() + ".");
    Scenario unmonitored = scenario.toBuilder().mission(List.of()).build();
    double added =
        1e9 / SimulationBench.rate(bench, scenario, robust)
            - 1e9 / SimulationBench.rate(bench, unmonitored, robust);
    bench.note("The mission's monitors add " + Math.round(added) + " ns to a step.");
  }

  private static void verify(Bench bench, Path scenario, String name, Plan plan, String... flags) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("verify", scenario, bench.write(name + ".json", Plans.toJson(plan))));
    arguments.addAll(List.of(flags));
    String question = flags.length == 0 ? "its own waits" : String.join(" ", flags);
    bench.processRow(bench.muster("1g", arguments.toArray()), name, question);
  }

  private static void simulate(
      Bench bench, Scenario scenario, PlannedStrategy strategy, long waits) {
    TeamModel model = new TeamModel(PreparedStrategy.of(scenario, strategy), null);
    List<RunResult> runs =
        IntStream.rangeClosed(1, scenario.simulation().runs()).mapToObj(model::play).toList();
    bench.row(
        strategy.name(),
        Numbers.grouped(waits),
        runs.stream().filter(run -> !run.isOk()).count() + " of " + Numbers.grouped(runs.size()),
        Numbers.fixed(
            runs.stream().mapToDouble(run -> run.costs().lapTime()).average().orElseThrow(), 1));
  }
}
