package dev.muster.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.results.Claim;
import dev.muster.reports.results.Decision;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Simulation;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whole campaigns on the race, in which naive succeeds with a known probability. */
class StoppingTest {
  private static final double NAIVE = 1 - 0.290909;
  private static final int SEEDS = 200;

  private static Stream<Results> campaigns(StoppingRule rule) {
    return LongStream.range(0, SEEDS)
        .mapToObj(
            seed ->
                Results.of(
                    Campaigns.race(
                        Campaigns.raceScenario("", 1)
                            .simulation(new Simulation(100_000, 1, seed))
                            .build()),
                    rule));
  }

  @Test
  void intervalsReachTheirWidthAndCoverTheTruth() {
    List<Rate> rates =
        campaigns(new StoppingRule(0.15, List.of()))
            .map(results -> results.strategy("naive").success())
            .toList();
    assertThat(rates).allMatch(rate -> rate.high() - rate.low() <= 0.15 && rate.total() < 1000);
    assertThat(rates)
        .filteredOn(rate -> rate.low() > NAIVE || rate.high() < NAIVE)
        .hasSizeLessThanOrEqualTo(SEEDS / 20);
  }

  @Test
  void claimsOnEitherSideOfTheTruthAreToldApart() {
    StoppingRule rule =
        new StoppingRule(
            1,
            List.of(
                new Claim("naive", true, 0.65, 0.04, 0.05),
                new Claim("naive", true, 0.77, 0.04, 0.05)));
    List<List<Claim.Answer>> answers =
        campaigns(rule)
            .map(results -> results.decisions().stream().map(Decision::answer).toList())
            .toList();
    assertThat(answers)
        .filteredOn(pair -> !pair.equals(List.of(Claim.Answer.ACCEPTED, Claim.Answer.REJECTED)))
        .hasSizeLessThanOrEqualTo(SEEDS / 10);
  }
}
