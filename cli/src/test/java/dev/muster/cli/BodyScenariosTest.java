package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole scenarios whose robots have radii. */
class BodyScenariosTest {
  private static final double ROUNDING = 1e-9;

  @TempDir Path directory;

  @Test
  void aQuickRobotWaitsBehindASlowOneAndNotOnIt() throws IOException {
    Results results = run(own("tailgate.yaml"), "--runs", 1000);

    for (String name : List.of("lockstep", "synchronized")) {
      assertThat(results.strategy(name).collided()).isZero();
      assertThat(results.strategy(name).closestApproach().min()).isGreaterThan(-ROUNDING);
    }
    // With factors a and b from U(1, 5), slow has gone (2 - a) / b when quick reaches its cell.
    // That
    // is at least 0.4 on a triangle with sides 0.6 and 1.5, out of a square of 16.
    double collides = 1 - 0.6 * 1.5 / 2 / 16;
    assertThat(results.strategy("naive").collided() / 1000.0).isCloseTo(collides, within(0.02));
  }

  @Test
  void aConvoyAWholeCellApartDoesNotCollide() throws IOException {
    Results results = run(own("convoy.yaml"), "--runs", 200);

    assertThat(results.strategies()).allMatch(strategy -> strategy.ok() == 200);
    // Centres are 1 apart, less 0.002 for each step.
    assertThat(results.strategy("naive").closestApproach().min()).isBetween(0.58, 0.6);
  }

  @Test
  void aRobustPlanNeedsNoHoldsWithinItsSpread() throws IOException {
    Results results =
        run(
            own("convoy.yaml"),
            "--set",
            "planner.tau=1",
            "--set",
            "timing.deviation=[0.7, 1.3]",
            "--runs",
            300);
    StrategyResults free = results.strategy("robust-free");

    assertThat(free.withinTau()).isBetween(1L, 299L);
    assertThat(free.okWithinTau()).isEqualTo(free.withinTau());
    // Within the spread, no two moves share a cell.
    assertThat(results.strategy("robust").closestApproach().min()).isGreaterThan(0.6 - ROUNDING);
  }

  @Test
  void aSweepPlansAgainForALargerRadius() throws IOException {
    Muster.run(
            "sweep",
            own("ring.yaml"),
            "--vary",
            "robots.0.radius=0.2,0.45",
            "--runs",
            20,
            "--out",
            directory)
        .expect(0);

    for (int point = 1; point <= 2; point++) {
      Results results = Reports.readJson(directory.resolve("points/" + point + "/results.json"));
      assertThat(results.strategy("synchronized").ok()).isEqualTo(20);
      // Only the small robots can all move at once.
      assertThat(results.strategy("synchronized").plan().prefix() == 1).isEqualTo(point == 1);
    }
  }

  @Test
  void inTheWarehouseFewWaitsAreSafeAndMuchQuickerThanLockstep() throws IOException {
    Results results = run("warehouse", "--runs", 20);
    StrategyResults lockstep = results.strategy("lockstep");
    StrategyResults fewWaits = results.strategy("synchronized");

    assertThat(results.strategy("naive").collided()).isEqualTo(20);
    assertThat(List.of(lockstep, fewWaits)).allMatch(strategy -> strategy.ok() == 20);
    // Even with only 15 carts on the move, 14% of the steps have a stall of about 15.
    assertThat(lockstep.lapTime().mean()).isGreaterThan(3 * lockstep.plan().period());
    assertThat(fewWaits.lapTime().mean()).isLessThan(0.6 * lockstep.lapTime().mean());
  }

  private static Path own(String name) {
    return Muster.ROOT.resolve("cli/src/test/resources/bodies").resolve(name);
  }

  private Results run(Object... arguments) throws IOException {
    Muster.run(Stream.concat(Stream.of("run", "--out", directory), Stream.of(arguments)).toArray())
        .expect(0);
    return Reports.readJson(directory.resolve("results.json"));
  }
}
