package dev.muster.planner.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planners;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import java.nio.file.Path;
import java.util.List;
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
  void underAClockThereIsNoSynchronizedStrategyByDefault() {
    assertThat(race("strategies=null", "observe=tick").strategies())
        .extracting(Strategy::name)
        .containsExactly("naive", "lockstep");
  }
}
