package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laps that are short in time, as the runs measure them. */
class QuickLapsTest {
  @ParameterizedTest
  @CsvSource({
    "ramp.yaml, synchronized, 290, 330",
    "pick-and-pack.yaml, synchronized, 40, 44",
    "pick-and-pack.yaml, robust, 40, 44"
  })
  void theLapIsNearTheQuickestRound(String file, String name, double round, double most) {
    Path inputs = Path.of(System.getProperty("muster.root"), "cli/src/test/resources/planning");
    Scenario scenario = Scenarios.load(inputs.resolve(file));
    PlannedStrategy planned =
        new Planning(scenario)
            .planAll().stream()
                .filter(it -> it.strategy().name().equals(name))
                .findFirst()
                .orElseThrow();
    List<RunResult> runs = new ArrayList<>();

    new Campaign(scenario, List.of(planned)).run(1, 20, 1, runs::addAll);

    assertThat(planned.plan().numericFact(Plan.LOWER_BOUND)).hasValue(round);
    assertThat(runs).allMatch(RunResult::isOk);
    assertThat(runs.stream().mapToDouble(run -> run.costs().lapTime()).average().orElseThrow())
        .isBetween(round, most);
  }
}
