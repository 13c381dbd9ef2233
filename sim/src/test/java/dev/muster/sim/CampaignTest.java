package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.TeamState;
import dev.muster.sim.run.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CampaignTest {
  private static final Plan RACE = Teams.plan(1, 1, "depot:10 gate", "yard:11 bridge");

  private static Scenario.Builder race() {
    return Teams.scenario(RACE, new Deviation(0.8, 1.2)).require("order", "!bridge U gate");
  }

  @Test
  void theRaceIsLostAsOftenAsTheClosedFormSays() {
    int runs = 50_000;
    double expected = (3.2 * 3.2 / 2) / (4 * 4.4);

    long lost =
        Teams.runs(Teams.campaign(race(), RACE, Execution.FREE), runs, 2).stream()
            .filter(run -> !run.isOk())
            .count();

    assertThat((double) lost / runs)
        .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / runs)));
  }

  @Test
  void theRaceIsNeverLostInLockstep() {
    assertThat(Teams.runs(Teams.campaign(race(), RACE, Execution.LOCKSTEP), 500, 2))
        .allMatch(run -> run.verdicts().equals(List.of(Verdict.SATISFIED)));
  }

  @Test
  void threadsAndReplaysGiveTheSameRuns() {
    Campaign campaign =
        Teams.campaign(
            race().failures(new Failures(List.of(), 0.3)).avoidsCollisions(true),
            RACE,
            Execution.FREE);

    List<RunResult> alone = Teams.runs(campaign, 700, 1);

    assertThat(Teams.runs(campaign, 700, 5)).isEqualTo(alone);
    assertThat(IntStream.rangeClosed(1, 700).mapToObj(run -> campaign.trace(0, run).result()))
        .isEqualTo(alone);
  }

  @Test
  void seedsThatDifferOnlyInTheirHighBitsDiffer() {
    Function<Long, List<RunResult>> withSeed =
        seed ->
            Teams.runs(
                Teams.campaign(race().simulation(new Simulation(5, 5, seed)), RACE, Execution.FREE),
                5,
                1);

    assertThat(withSeed.apply(1L)).isNotEqualTo(withSeed.apply(1L + (1L << 32)));
  }

  @Test
  void aSinkCanEndTheCampaign() {
    List<Integer> seen = new ArrayList<>();

    Teams.campaign(race(), RACE, Execution.FREE)
        .runWhile(
            4, 1_000_000_000, 2, results -> seen.add(results.get(0).run()) && seen.size() < 3);

    assertThat(seen).containsExactly(4, 5, 6);
  }

  @Test
  void aFaultNamesItsTimeAndRobot() {
    Plan late = Teams.plan(1, 1, "depot:12 gate", "yard:11 bridge");

    RunResult result =
        Teams.run(
            Teams.scenario(late, Deviation.NONE).require("order", "!bridge U gate"),
            late,
            Execution.FREE);

    Fault fault = result.faults().get(0);
    assertThat(List.of(fault.kind(), fault.requirement(), fault.time(), fault.anchorTime()))
        .containsExactly(Fault.Kind.VIOLATED, "order", 11.0, 0L);
    assertThat(fault.robots()).contains("r1");
  }

  @Test
  void aUsersAgentsSeeTheRunAndDoNotChangeIt() {
    Plan plan = Teams.plan(0, 2, "a b", "c:2 d");
    Campaign campaign =
        Teams.campaign(
            Teams.scenario(plan, new Deviation(0.5, 1.5)).require("go", "G F b"),
            plan,
            Execution.LOCKSTEP);
    TeamState model = campaign.model(0);
    List<Long> seen = new ArrayList<>();
    model.chooseRun(7);
    model.start();
    model.schedule.scheduleRepeating(0.05, state -> seen.add(model.counter(0)), 0.1);
    while (!model.isOver()) {
      model.schedule.step(model);
    }
    assertThat(model.result()).isEqualTo(campaign.trace(0, 7).result());
    assertThat(seen).isSorted().contains(0L, 1L, 9L);
  }
}
