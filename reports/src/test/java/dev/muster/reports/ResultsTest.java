package dev.muster.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.muster.error.BadInputException;
import dev.muster.reports.results.Comparison;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.results.StrategyResults.LossCounts;
import dev.muster.reports.results.Tally;
import dev.muster.scenario.Failures;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultsTest {
  @Test
  void theRaceFailsAsOftenAsItsClosedFormSays() {
    Results results = Results.of(Campaigns.race(10_000));
    Rate failed = results.strategy("naive").success().complement();
    assertThat(failed.share()).isCloseTo(0.290909, within(0.015));
    assertThat(results.strategy("lockstep").ok()).isEqualTo(10_000);
    assertThat(results.comparisons())
        .containsExactly(new Comparison("naive", "lockstep", 0, failed.count(), false));
  }

  @Test
  void theTotalsAgreeWithTheRunsThatWereFolded() {
    Campaign campaign =
        Campaigns.race(
            Campaigns.raceScenario("", 1000).failures(new Failures(List.of(), 0.3)).build());
    Tally tally = new Tally(campaign);
    List<RunResult> runs = new ArrayList<>();
    campaign.run(1, 300, 2, tally.andThen(run -> runs.add(run.get(0))));
    List<RunResult> failed = runs.stream().filter(run -> !run.isOk()).toList();
    StrategyResults naive = tally.results().strategy("naive");

    assertThat(naive.success()).isEqualTo(new Rate(300 - failed.size(), 300));
    assertThat(naive.steps()).isEqualTo(runs.stream().mapToLong(run -> run.costs().steps()).sum());
    assertThat(naive.requirements().get(0).violated())
        .isEqualTo(runs.stream().filter(run -> run.verdicts().contains(Verdict.VIOLATED)).count());
    List<RunResult> close = runs.stream().filter(run -> run.costs().maxSpread() <= 1).toList();
    assertThat(naive.withinTau()).isEqualTo(close.size()).isBetween(1L, 299L);
    assertThat(naive.okWithinTau()).isEqualTo(close.stream().filter(RunResult::isOk).count());
    assertThat(naive.earliestFault().orElseThrow().run())
        .isEqualTo(
            Collections.min(failed, Comparator.comparing(run -> run.faults().get(0).time())).run());
    assertThat(naive.figure("largestGap").orElseThrow().max())
        .isEqualTo(
            runs.stream().mapToDouble(run -> run.figures().get("largestGap")).max().orElseThrow());
    assertThat(naive.losses()).extracting(LossCounts::robotsLost).containsExactly(0, 1, 2);
    for (LossCounts counts : naive.losses()) {
      assertThat(counts.runs() - counts.ok())
          .isEqualTo(
              failed.stream().filter(run -> run.losses().robots() == counts.robotsLost()).count());
    }
  }

  @Test
  void neitherThreadsNorPausesChangeTheResults() {
    Campaign campaign = Campaigns.race(500);
    Tally inParts = new Tally(campaign);
    campaign.run(1, 123, 1, inParts);
    assertThat(inParts.results().runs()).isEqualTo(123);
    campaign.run(124, 500, 5, inParts);
    assertThat(inParts.results()).isEqualTo(Results.of(campaign));
  }

  @Test
  void anUnknownStrategyGetsASuggestion() {
    Results results = Results.of(Campaigns.race(1));
    assertThatThrownBy(() -> results.strategy("lokstep"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"lockstep\"");
  }

  @Test
  void holmsMethodScalesEachPValueByTheTestsThatRemain() {
    Comparison clear = new Comparison("a", "b", 0, 6, false);
    Comparison weak = new Comparison("a", "c", 4, 0, false);
    Comparison none = new Comparison("b", "c", 2, 2, false);
    Map<Comparison, Double> adjusted = Comparison.adjustedPValues(List.of(weak, none, clear));
    assertThat(adjusted.get(clear)).isCloseTo(3 * 2 / 64.0, within(1e-12));
    assertThat(adjusted.get(weak)).isCloseTo(2 * 2 / 16.0, within(1e-12));
    assertThat(adjusted.get(none)).isEqualTo(1);
  }
}
