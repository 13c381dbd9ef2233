package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.muster.error.PlannerException;
import dev.muster.plan.Plan;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.Replanner;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Observation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import dev.muster.sim.run.Verdict;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FailureTest {
  private static final Plan PATROL = Teams.plan(0, 2, "a b", "c d");

  private static Failures at(double time, String... robots) {
    return new Failures(
        Stream.of(robots).map(robot -> new Failures.Scripted(robot, time)).toList(), 0);
  }

  private static Scenario.Builder patrol() {
    return Teams.scenario(PATROL, Deviation.NONE)
        .require("first", "G F a")
        .require("second", "G F c");
  }

  @Test
  void aFailedRobotSatisfiesNothingAndHoldsNobodyUp() {
    RunResult result = Teams.run(patrol().failures(at(2.5, "r0")), PATROL, Execution.LOCKSTEP);

    assertThat(result.verdicts()).containsExactly(Verdict.MISSED, Verdict.HOLDING);
    assertThat(result.costs().duration()).isEqualTo(10);
    assertThat(result.losses().robots()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Observation.class)
  void anEmptyFloorMissesWhatIsStillAwaited(Observation observation) {
    RunResult result =
        Teams.run(
            patrol().observation(observation).failures(at(2.5, "r0", "r1")),
            PATROL,
            Execution.FREE);

    assertThat(result.verdicts()).containsExactly(Verdict.MISSED, Verdict.MISSED);
    assertThat(result.has(Fault.Kind.DEADLOCK)).isFalse();
  }

  @Test
  void robotsFailAsOftenAsAskedAtUniformTimes() {
    Campaign campaign =
        Teams.campaign(patrol().failures(new Failures(List.of(), 0.25)), PATROL, Execution.FREE);

    DoubleSummaryStatistics times =
        IntStream.rangeClosed(1, 4000)
            .boxed()
            .flatMap(run -> campaign.trace(0, run).losses().stream())
            .mapToDouble(Trace.Loss::time)
            .summaryStatistics();

    // Four standard deviations of Binomial(8000, 1/4), and of the mean of 2000 draws of U(0, 10).
    assertThat(times.getCount()).isCloseTo(2000, within(155L));
    assertThat(times.getAverage()).isCloseTo(5, within(0.26));
  }

  @Test
  void underTicksARobotIsSeenOnlyWhileItIsAtAVertex() {
    Plan plan = Teams.plan(4, 1, "a:1.5 b:0.5 c:1 d:2 d");
    Scenario.Builder scenario =
        Teams.scenario(plan, Deviation.NONE)
            .observation(Observation.TICK)
            .require("word", "a & X (!a & !b & X (c & X (d & !c & X d)))");

    assertThat(Teams.run(scenario, plan, Execution.TIMETABLE).verdicts())
        .containsExactly(Verdict.SATISFIED);
  }

  @Test
  void aNewPlanTakesOverAfterTheDelayAndIsSoughtOnce() {
    Plan plan = Teams.plan(4, 1, "a a a a goal", "c c c c c");
    Plan rescue = Teams.plan(4, 1, "a a a a goal", "c c c c goal");
    List<Replanner.Situation> asked = new ArrayList<>();

    List<RunResult> runs =
        Teams.runs(replanning(plan, asked, new PlanOutcome.Found(rescue)), 20, 2);

    assertThat(asked).containsExactly(new Replanner.Situation(plan, 3, Map.of("r0", 2.0)));
    assertThat(runs)
        .allMatch(run -> run.isOk() && run.losses().equals(new RunResult.Losses(1, 1, 0, 0)));
  }

  @Test
  void theRunGoesOnWhenThereIsNoNewPlan() {
    Plan plan = Teams.plan(4, 1, "a a a a goal", "c c c c c");

    RunResult result =
        replanning(plan, new ArrayList<>(), new PlanOutcome.Impossible("None."))
            .trace(0, 1)
            .result();

    assertThat(result.verdicts()).containsExactly(Verdict.MISSED);
    assertThat(result.losses()).isEqualTo(new RunResult.Losses(1, 0, 1, 0));
  }

  @Test
  void aNewPlanMayNotRewriteThePast() {
    Plan plan = Teams.plan(4, 1, "a a a a goal", "c c c c c");
    Plan cheat = Teams.plan(4, 1, "a a a a goal", "c c c goal goal");

    assertThatThrownBy(
            () -> replanning(plan, new ArrayList<>(), new PlanOutcome.Found(cheat)).trace(0, 1))
        .isInstanceOf(PlannerException.class)
        .hasMessageContaining("\"given\" changed what r1 does before time 3");
  }

  private static Campaign replanning(
      Plan plan, List<Replanner.Situation> asked, PlanOutcome answer) {
    Replanner replanner =
        new Replanner() {
          @Override
          public double delay() {
            return 1;
          }

          @Override
          public PlanOutcome replan(Situation situation, Deadline deadline) {
            asked.add(situation);
            return answer;
          }
        };
    Planner planner =
        new Teams.Given() {
          @Override
          public Optional<Replanner> replanner(Scenario scenario, PlannerSettings settings) {
            return Optional.of(replanner);
          }
        };
    Scenario scenario =
        Teams.scenario(plan, Deviation.NONE)
            .require("reach", "F goal")
            .failures(at(1.2, "r0"))
            .build();
    return new Campaign(scenario, List.of(Teams.strategy(plan, Execution.TIMETABLE, 0, planner)));
  }
}
