package dev.muster.bench;

import dev.muster.Planning;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** The catl planner on the paper's random farms, and the bundled scenarios that use it. */
public final class CatlBench implements Suite {
  private static final int INSTANCES = 50;

  private record Variant(String name, boolean robust, boolean regularize, boolean bound) {
    PlannerSettings settings() {
      return new PlannerSettings(
          "catl", Map.of("robust", robust, "regularize", regularize, "bound", bound));
    }
  }

  private static final Variant FEASIBLE = new Variant("feasible", false, false, false);
  private static final Variant ROBUST = new Variant("robust", true, false, false);
  private static final Variant BOUNDED = new Variant("robust, bounded", true, false, true);

  @Override
  public String name() {
    return "catl";
  }

  @Override
  public void run(Bench bench) {
    farms(
        bench,
        3,
        List.of(
            FEASIBLE,
            ROBUST,
            BOUNDED,
            new Variant("regularized", false, true, false),
            new Variant("robust, regularized", true, true, false),
            new Variant("robust, regularized, bounded", true, true, true)));
    farms(bench, 6, List.of(FEASIBLE, ROBUST, BOUNDED));
    bench.table("Timed scenarios, the whole command", "Scenario", "Time", "Exit code");
    for (String name : List.of("agriculture.yaml", "dropout.yaml")) {
      Bench.Timed<Bench.Exit> timed = bench.muster("1g", "run", bench.scenario(name));
      bench.row(name, timed.time(), timed.value().code());
    }
  }

  private static void farms(Bench bench, int side, List<Variant> variants) {
    RandomFarms source = new RandomFarms(side, 1);
    List<Scenario> farms = new ArrayList<>();
    int drawn = 0;
    for (; farms.size() < INSTANCES; drawn++) {
      Scenario farm = source.next();
      if (!(plan(farm, FEASIBLE) instanceof PlanOutcome.Impossible)) {
        farms.add(farm);
      }
    }
    bench.table(
        "catl on " + side + "×" + side + " farms with 20 robots",
        "Variant",
        "Mean",
        "Longest",
        "Mean robustness",
        "Mean travel",
        "Stopped at the limit");
    variants.forEach(variant -> measure(bench, farms, variant));
    bench.note(
        "Of " + drawn + " farms drawn, " + (drawn - INSTANCES) + " have no plan and are left out.");
  }

  private static void measure(Bench bench, List<Scenario> farms, Variant variant) {
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    List<Plan> plans = new ArrayList<>();
    for (Scenario farm : farms) {
      Bench.Timed<PlanOutcome> timed = bench.time(() -> plan(farm, variant));
      seconds.accept(timed.seconds());
      if (timed.value() instanceof PlanOutcome.Found found) {
        plans.add(found.plan());
      }
    }
    long finished =
        plans.stream().filter(plan -> !Boolean.FALSE.equals(plan.facts().get("optimal"))).count();
    bench.row(
        variant.name(),
        Numbers.fixed(seconds.getAverage(), 2) + " s",
        Numbers.fixed(seconds.getMax(), 2) + " s",
        mean(plans, "robustness"),
        mean(plans, "travel"),
        farms.size() - finished);
  }

  private static String mean(List<Plan> plans, String fact) {
    return Numbers.fixed(
        plans.stream()
            .mapToDouble(plan -> plan.numericFact(fact).orElseThrow())
            .average()
            .orElse(0),
        1);
  }

  private static PlanOutcome plan(Scenario farm, Variant variant) {
    return new Planning(farm).plan(variant.settings());
  }
}
