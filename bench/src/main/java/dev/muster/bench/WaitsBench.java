package dev.muster.bench;

import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planners;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import dev.muster.verify.Verifier;
import dev.muster.verify.result.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Synchronizing, verifying and stretching the plans of fleets. */
public final class WaitsBench implements Suite {
  private static final int TAU = 2;

  @Override
  public String name() {
    return "waits";
  }

  @Override
  public void run(Bench bench) {
    bench.table(
        "Plans of fleets, without reading and writing",
        "Plan",
        "Waits and holds",
        "Synchronize",
        "Verify them",
        "Stretch to " + TAU,
        "Verify that");
    FleetPlan rings = FleetPlan.onRings(100, 400, ring -> 400);
    measure(bench, "1,000 robots on rings, loop of 400", rings, "mission.meet=G F [b, 20]");
    measure(bench, "968 robots in crossing streets", FleetPlan.streets(22, ""));
    measure(bench, "9,800 robots in crossing streets", FleetPlan.streets(70, ""));
    measure(bench, "968 bodies in crossing streets", FleetPlan.streets(22, ", radius: 0.2"));
    bench
        .data("solutions/warehouse-1000.txt")
        .ifPresentOrElse(
            solution -> warehouse(bench, solution),
            () -> bench.note("Without --data, the warehouse is left out."));
  }

  private static void measure(Bench bench, String name, FleetPlan fleet, String... changes) {
    Scenario scenario =
        Scenarios.load(
            bench.write("fleet.yaml", fleet.scenario()), List.of(changes), Planners.installed());
    Verifier verifier = new Verifier(scenario, fleet.plan());
    Bench.Timed<Plan> waiting = bench.time(() -> verifier.synchronize(bench::note));
    Bench.Timed<Plan> stretched =
        bench.time(() -> ((PlanOutcome.Found) verifier.stretch(TAU, bench::note)).plan());
    bench.row(
        name,
        Numbers.grouped(
            waiting.value().routes().stream()
                .flatMap(route -> route.steps().stream())
                .mapToLong(step -> step.waits().size() + step.holds().size())
                .sum()),
        waiting.time(),
        proof(bench.time(() -> new Verifier(scenario, waiting.value()).withWaits())),
        stretched.time(),
        proof(bench.time(() -> new Verifier(scenario, stretched.value()).withTau(TAU))));
  }

  private static String proof(Bench.Timed<Map<String, Finding>> findings) {
    return findings.time()
        + (findings.value().values().stream().allMatch(Finding.HOLDS::equals)
            ? ""
            : ", NOT PROVED");
  }

  private static void warehouse(Bench bench, Path solution) {
    Path scenario =
        bench.write(
            "warehouse.yaml",
            "world: {map: '%s'}\ncollisions: avoid\nplanner: {name: file, path: '%s'}\n"
                .formatted(
                    bench.data("movingai/warehouse-10-20-10-2-1.map").orElseThrow(), solution));
    Path plan = bench.scratch("warehouse.json");
    bench.table("warehouse-1000.txt, whole commands in 1 GB", "Command", "Time", "Exit code");
    bench.processRow(
        bench.muster("1g", "plan", scenario, "--strategy", "synchronized", "--out", plan),
        "plan --strategy synchronized");
    bench.processRow(bench.muster("1g", "verify", scenario, plan), "verify");
    bench.processRow(bench.muster("1g", "verify", scenario, plan, "--max-tau"), "verify --max-tau");
  }
}
