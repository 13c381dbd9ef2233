package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the table tells a user, on scenarios where it is easy to mislead. */
class AdviceTest {
  private static final Path FILES = Muster.ROOT.resolve("cli/src/test/resources/verdicts");

  @TempDir Path directory;

  private String run(String name, Object... flags) {
    List<Object> arguments =
        new ArrayList<>(List.of("run", FILES.resolve(name), "--out", directory, "--runs", 50));
    arguments.addAll(List.of(flags));
    return Muster.run(arguments.toArray()).expect(0).out().replaceAll("\\s+", " ");
  }

  private Results results() {
    return Reports.readJson(directory.resolve("results.json"));
  }

  @Test
  void aRobotThatFailsOnItsWayNeverArrives() {
    assertThat(run("lost-robot.yaml"))
        .contains(
            "naive never survived the loss of 1 robot", "leave out the robots that were lost");
    assertThat(results().strategy("naive").ok()).isZero();
  }

  @Test
  void anEvacuationIsJudgedByWhenTheLastRobotIsIn() {
    assertThat(run("evacuation.yaml", "--strategy=lockstep", "--set=timing.deviation=[1,1]"))
        .contains("completion")
        .doesNotContain("lap");
    StrategyResults lockstep = results().strategy("lockstep");
    assertThat(lockstep.completionTime().mean()).isEqualTo(lockstep.plan().prefix());
    assertThat(lockstep.messages().mean()).isEqualTo(10 * 9 * lockstep.plan().prefix());
  }

  @Test
  void waitingForASlowRobotHalvesTheThroughputOfTheOthers() {
    assertThat(run("slow-robot.yaml", "--strategy=naive,synchronized"))
        .contains("50 runs of 5 laps", "Throughput", "throughput count the failed runs too");
    ToDoubleFunction<String> carts =
        name -> results().strategy(name).throughput().get(0).values().mean();
    assertThat(carts.applyAsDouble("synchronized")).isLessThan(0.6 * carts.applyAsDouble("naive"));
  }

  @Test
  void aTriggerThatNeverHappensIsNamed() {
    String sentence = "alarm never happens in the plan, so respond tests nothing.";
    assertThat(run("never-triggered.yaml")).contains(sentence);
    assertThat(directory.resolve("report.html")).content().contains(sentence);
  }

  @Test
  void aStrategyThatDriftsIsNotRecommendedThoughItNeverFailed() {
    String text = run("never-triggered.yaml", "--strategy=naive,lockstep");
    assertThat(results().strategy("naive").ok()).isEqualTo(50);
    assertThat(text).contains("naive drifts", "only lockstep suits longer runs");
  }

  @Test
  void aDefaultThatRepeatsAnotherRunsOnlyWhenAskedFor() {
    run("never-triggered.yaml", "--set=planner.tau=0");
    assertThat(results().strategies())
        .extracting(StrategyResults::name)
        .containsExactly("naive", "lockstep", "synchronized");
    run("never-triggered.yaml", "--set=planner.tau=0", "--strategy=robust");
    assertThat(results().strategy("robust").ok()).isEqualTo(50);
  }
}
