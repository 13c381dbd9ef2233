package dev.muster;

import static dev.muster.Samples.MODE;
import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.SITE;
import static dev.muster.Samples.TAU;
import static dev.muster.Samples.load;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.underlined;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.Problem;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesTest {
  @TempDir Path folder;

  private Scenario set(String text, String... overrides) {
    try {
      return load(Files.writeString(folder.resolve("site.yaml"), text), overrides);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void aValueIsYaml() {
    Scenario site = set(SITE, "timing.deviation=[0.5, 3]", "simulation={runs: 7}", "name='a: b'");
    assertThat(site.robots().get(0).deviation()).isEqualTo(new Deviation(0.5, 3));
    assertThat(site.simulation()).isEqualTo(new Simulation(7, 5, 1));
    assertThat(site.name()).isEqualTo("a: b");
  }

  @Test
  void aFormulaNeedsNoQuotes() {
    Scenario site = set(SITE, "mission.visit=[east, 2]", "mission.leave=!no", "mission.x=[]<> on");
    assertThat(site.mission())
        .extracting(requirement -> requirement.formula().toString())
        .containsExactly("[east, 2]", "![no, 1]", "G F [on, 1]");
  }

  @Test
  void anItemIsPickedByNumberOrByName() {
    Scenario road = set(ROAD, "robots.r2.start=b", "robots[0].start=c", "robots.0.groups=[x]");
    assertThat(road.robots()).extracting(Robot::start).containsExactly("c", "b");
    assertThat(road.robots().get(0).groups()).containsExactly("x");
  }

  @Test
  void nullRemovesAKeyOrAnItem() {
    Scenario site = set(SITE, "mission.visit=null", "robots.7=null");
    assertThat(site.mission()).extracting(Requirement::name).containsExactly("leave");
    assertThat(site.robots()).hasSize(2);
  }

  @Test
  void missingSectionsAndShortFormsAreFilledIn() {
    Scenario road =
        set(
            ROAD + "strategies: [naive]",
            "planner.tau=3",
            "simulation.seed=4",
            "strategies.naive.tau=1");
    assertThat(road.planner().get(TAU)).isEqualTo(3);
    assertThat(road.simulation().seed()).isEqualTo(4);
    assertThat(road.strategy("naive").tau()).hasValue(1);
  }

  @Test
  void anotherPlannerDropsTheOptionsOfTheFileButNotThoseSetWithIt() {
    assertThat(set(SITE, "planner.mode=fast", "planner.name=other").planner())
        .isEqualTo(new PlannerSettings("other").with(MODE, "fast"));
    assertThat(set(SITE, "planner.name=toy").planner().get(TAU)).isEqualTo(2);
  }

  @Test
  void aMistakeIsShownInTheOverride() {
    Map<String, String> spots =
        Map.of(
            "planner.tau=many", "many",
            "planner.tua=1", "planner.tua",
            "robots.r9.start=0,0", "robots.r9.start",
            "collisions.x=1", "collisions.x",
            "mission.visit=G eats", "eats",
            "tau", "tau");
    spots.forEach(
        (override, spot) -> {
          Problem problem = onlyProblem(() -> set(SITE, override));
          assertThat(problem.location().source()).isEqualTo("--set");
          assertThat(underlined(problem)).isEqualTo(spot);
        });
  }
}
