package dev.muster.planner.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.verify.Verifier;
import dev.muster.verify.result.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class FilePlannerTest {
  private static final Path RACE =
      Path.of(System.getProperty("muster.root", ".."), "scenarios", "race.yaml");

  private static Scenario race(String... overrides) {
    return Scenarios.load(RACE, List.of(overrides), Planners.installed());
  }

  @Test
  void aPlanThatFailsItsMissionIsHandedOverAllTheSame() {
    Scenario scenario = race("mission.never=G !crossing");
    Planning planning = new Planning(scenario);
    assertThat(planning.plan(scenario.planner())).isInstanceOf(PlanOutcome.Found.class);
    assertThat(planning.shortcomings(scenario.planner()))
        .singleElement()
        .asString()
        .contains("never");
  }

  @Test
  void aPlanThatDoesNotFitTheWorldIsRefusedWithTheScenario() {
    assertThatThrownBy(() -> race("robots.carrier.start=bridge"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("race.plan.json:", "carrier starts at bridge");
  }

  @Test
  void theSynchronizedStrategyMakesTheCarrierWaitForTheInspector() {
    Scenario scenario = race("strategies=null");
    Plan plan = new Planning(scenario).plan(scenario.strategy("synchronized")).plan();
    assertThat(plan.stepAt(1, 1).waits()).contains(new Wait("inspector", 0));
  }

  @Test
  void withTauTheRobustStrategyIsStretchedUntilItsGuaranteeIsProved() {
    Scenario scenario = race("strategies=null", "planner.tau=2");
    assertThat(scenario.strategies())
        .extracting(Strategy::name)
        .contains("synchronized", "robust", "robust-free");
    Planning planning = new Planning(scenario);
    PlannedStrategy robust = planning.plan(scenario.strategy("robust"));
    assertThat(robust.guarantee()).contains("the plan survives any spread up to 2");
    assertThat(new Verifier(scenario, robust.plan()).withTau(2).values())
        .containsOnly(Finding.HOLDS);
    assertThat(planning.plan(scenario.strategy("robust-free")).guarantee()).isEmpty();
    Plan given = planning.plan(scenario.strategy("naive")).plan();
    assertThat(new Verifier(scenario, given).provesTau(2)).isFalse();
    Strategy wider =
        new Strategy("wider", scenario.planner(), Execution.BOUNDED, OptionalInt.of(3));
    assertThat(planning.plan(wider).guarantee()).isEmpty();
  }

  @Test
  void underAClockThereIsNoSynchronizedStrategyByDefault() {
    assertThat(race("strategies=null", "observe=tick").strategies())
        .extracting(Strategy::name)
        .containsExactly("naive", "lockstep");
  }
}
