package dev.muster.sim.internal.monitor.mission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.monitor.untimed.NestedMonitors;
import dev.muster.sim.internal.monitor.untimed.UntimedMonitors;
import dev.muster.sim.internal.runs.PositionMonitor;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import dev.muster.testkit.RandomFormulas;
import dev.muster.testkit.RandomTeams;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitRequirementsTest {
  private static final int ROBOTS = 3;

  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void partsGiveTheVerdictsOfTheWhole(boolean nested) {
    Scenario scenario = RandomTeams.scenario(ROBOTS, 4);
    RandomFormulas all = RandomTeams.formulas(scenario, random);
    RandomFormulas formulas = nested ? all : all.withoutTemporalInner();
    Function<List<Requirement>, Monitors> monitors =
        parts ->
            nested ? new NestedMonitors(scenario, parts) : new UntimedMonitors(scenario, parts);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int trial = 0; trial < 120; trial++) {
      List<Requirement> mission = List.of(conjunction(formulas), conjunction(formulas));
      Monitor whole = monitors.apply(mission).newMonitor(Optional.empty());
      Monitor split = SplitRequirements.monitors(mission, monitors).newMonitor(Optional.empty());
      Plan plan = RandomTeams.plan(scenario, 0, 3, random);
      whole.start(plan);
      split.start(plan);
      for (int letter = 0; letter < 12; letter++) {
        for (Monitor monitor : List.of(whole, split)) {
          for (int robot = 0; robot < ROBOTS; robot++) {
            monitor.show(robot, letter % plan.routes().get(robot).steps().size());
          }
          monitor.endLetter(letter % 3 == 0);
        }
        for (int index = 0; index < mission.size(); index++) {
          assertThat(split.verdict(index))
              .as("%s", mission.get(index))
              .isEqualTo(whole.verdict(index));
          seen.add(whole.verdict(index));
        }
      }
    }
    assertThat(seen).containsExactly(Verdict.values());
  }

  private Requirement conjunction(RandomFormulas formulas) {
    Formula terms =
        new Operation(
            Operator.AND,
            Stream.generate(() -> sometimesLasting(formulas.outer(1))).limit(3).toList());
    return new Requirement("goal", "", sometimesLasting(terms));
  }

  private Formula sometimesLasting(Formula formula) {
    return switch (random.nextInt(5)) {
      case 0 -> Operator.ALWAYS.of(formula);
      case 1 -> Operator.EVENTUALLY.of(Operator.ALWAYS.of(formula));
      default -> formula;
    };
  }

  @Test
  void watchesATermForEachOfManyRobotsAndNamesThoseThatMissIt() {
    int robots = 200;
    Scenario scenario = teamThatMustSettleAtA(robots);
    Monitor monitor = MissionMonitors.of(scenario).newMonitor(Optional.empty());
    monitor.start(
        RandomTeams.parked(
            IntStream.range(0, robots)
                .mapToObj(robot -> robot % 50 == 7 ? "v1" : "v0")
                .toArray(String[]::new)));
    IntStream.range(0, robots).forEach(robot -> monitor.show(robot, 0));
    monitor.endLetter(true);
    assertThat(monitor.verdict(0)).isEqualTo(Verdict.HOLDING);
    monitor.endLetter(true);
    assertThat(monitor.verdict(0)).isEqualTo(Verdict.MISSED);
    assertThat(monitor.evidence(0).detail()).contains("r7", "r57", "r107", "1 more term");
  }

  @Test
  void judgesTheSameTermsOnPositionsAlone() {
    int robots = 200;
    PositionMonitor monitor = new PositionMonitor(teamThatMustSettleAtA(robots), 5, null);
    for (int robot = 0; robot < robots; robot++) {
      monitor.move(1, robot, Optional.of(robot == 7 ? "v1" : "v0"));
    }
    RunResult result = monitor.finish(10);
    assertThat(result.verdicts()).containsExactly(Verdict.MISSED);
    assertThat(result.faults().get(0).robots()).containsExactly("r7");
  }

  private static Scenario teamThatMustSettleAtA(int robots) {
    List<Formula> terms =
        IntStream.range(0, robots)
            .mapToObj(robot -> new Count(new Label("a"), new Group("r" + robot, 1), 1))
            .map(count -> Operator.EVENTUALLY.of(Operator.ALWAYS.of(count)))
            .toList();
    return RandomTeams.withMission(
        RandomTeams.scenario(robots, 4), new Operation(Operator.AND, terms));
  }
}
