package dev.muster.sim.internal.monitor.timed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.run.Verdict;
import dev.muster.testkit.RandomTimedScenarios;
import dev.muster.unstable.timed.TimetableEvaluator;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class TimedMonitorsTest {
  private final Map<String, List<Double>> marks = new TreeMap<>();
  private final Measurement.Charts charts =
      new Measurement.Charts() {
        @Override
        public void line(String chart, String series, double time, double value) {}

        @Override
        public void mark(String chart, String row, double time) {
          marks.computeIfAbsent(row, key -> new ArrayList<>()).add(time);
        }
      };

  @Test
  void agreesWithTheOfflineEvaluatorOnRandomWalksWithLosses() {
    Random random = new Random(1);
    Set<Verdict> seen = new TreeSet<>();
    for (int round = 0; round < 400; round++) {
      RandomTimedScenarios source = new RandomTimedScenarios(random, round % 2 == 0);
      Scenario scenario = source.scenario(3, 5, 8);
      Monitors monitors = new TimedMonitors(scenario, scenario.mission());
      Monitor monitor = monitors.newMonitor(Optional.of(charts));
      for (int run = 0; run < 3; run++) {
        Plan plan = source.walk(scenario, 9);
        int lostAt = random.nextInt(12);
        monitor.start(plan);
        for (int tick = 0; tick <= monitors.lastTick().orElseThrow(); tick++) {
          if (tick == lostAt) {
            monitor.remove(1);
          }
          read(monitor, plan, tick);
        }
        TimetableEvaluator offline =
            new TimetableEvaluator(scenario, plan, Map.of("r1", (double) lostAt));
        int[] expected =
            scenario.mission().stream()
                .mapToInt(part -> offline.robustness(part.formula()))
                .toArray();
        assertThat(monitor.figures()).containsExactly(Math.min(expected[0], expected[1]));
        for (int part = 0; part < 2; part++) {
          assertThat(monitor.verdict(part))
              .isEqualTo(expected[part] >= 0 ? Verdict.SATISFIED : Verdict.VIOLATED);
          seen.add(monitor.verdict(part));
        }
      }
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void aTaskIsSatisfiedAtTheTickAtWhichItEnds() {
    assertThat(verdicts("F[0,6) T(1, a, {(r, 1)})", "vvuuvvv")).isEqualTo("HHHSSSS");
  }

  @Test
  void aTaskIsViolatedOnceItCanNoLongerBeginInTime() {
    assertThat(verdicts("F[0,3) T(4, a, {(r, 1)})", "vuvuuuu")).isEqualTo("HHVVVVV");
  }

  @Test
  void aCountBeyondTheTeamIsViolatedAtOnce() {
    assertThat(verdicts("F[2,2] [a, 2]", "uuu")).isEqualTo("VVV");
  }

  @Test
  void eachCompletionOfARecurringTaskSetsTheNextDeadline() {
    verdicts("G[0,6] F[0,3] T(1, a, {(r, 1)})", "vuuvvuuvvvv");
    assertThat(marks.get("job: a")).containsExactly(1.0, 2.0, 5.0, 6.0);
    assertThat(marks.get("job: a (deadline)")).containsExactly(4.0, 6.0, 10.0);
  }

  /**
   * The initial of the verdict after each tick, for one robot that walks between u, labelled a, and
   * v.
   */
  private String verdicts(String mission, String walk) {
    Graph graph =
        new Graph(
            List.of(
                new Vertex("u", Set.of("a"), Optional.empty()),
                new Vertex("v", Set.of(), Optional.empty())),
            List.of(new Edge(0, 1, 1), new Edge(1, 0, 1)),
            true);
    Scenario scenario =
        Scenario.builder("walk", new PlannerSettings("file"))
            .robots(List.of(new Robot("r", graph, walk.substring(0, 1), Set.of(), Deviation.NONE)))
            .require("job", mission)
            .build();
    List<Step> steps = walk.chars().mapToObj(name -> Step.at(Character.toString(name), 1)).toList();
    Plan plan = new Plan(steps.size() - 1, 1, List.of(new Route("r", steps)), Map.of());
    Monitor monitor =
        new TimedMonitors(scenario, scenario.mission()).newMonitor(Optional.of(charts));
    monitor.start(plan);
    StringBuilder initials = new StringBuilder();
    for (int tick = 0; tick < steps.size(); tick++) {
      read(monitor, plan, tick);
      initials.append(monitor.verdict(0).name().charAt(0));
    }
    return initials.toString();
  }

  private static void read(Monitor monitor, Plan plan, int tick) {
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      monitor.show(robot, tick);
    }
    monitor.endLetter(false);
  }
}
