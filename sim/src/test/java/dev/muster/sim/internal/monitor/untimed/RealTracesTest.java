package dev.muster.sim.internal.monitor.untimed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.run.Verdict;
import dev.muster.testkit.RandomFormulas;
import dev.muster.testkit.RandomTeams;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.automata.Status;
import dev.muster.unstable.automata.VerdictAutomaton;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Monitors against the definition: inner formulas read on each robot's whole trace, afresh. */
class RealTracesTest {
  private static final int ROBOTS = 3;
  private static final int LETTERS = 12;

  private final Random random = new Random(12);

  @ParameterizedTest
  @EnumSource(Observation.class)
  void faultsAreThoseOfTheRealTracesAndNothingIsSatisfiedOnThePlansWord(Observation observation) {
    Scenario team = RandomTeams.scenario(ROBOTS, 4).toBuilder().observation(observation).build();
    RandomFormulas formulas = RandomTeams.formulas(team, random);
    int satisfied = 0;
    for (int trial = 0; trial < 250; trial++) {
      Formula formula = formulas.outer(random.nextInt(4));
      Scenario scenario = RandomTeams.withMission(team, formula);
      Monitor monitor =
          new NestedMonitors(scenario, scenario.mission()).newMonitor(Optional.empty());
      for (int run = 0; run < 3; run++) {
        satisfied += new CheckedRun(scenario, formula, monitor).play() == Verdict.SATISFIED ? 1 : 0;
      }
    }
    assertThat(satisfied).isPositive();
  }

  private final class CheckedRun {
    /** What each robot shows: its counter, whether it is hidden, and whether it has failed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Shown(int[] counters, boolean[] hidden, boolean[] failed, boolean endsLap) {}

    private final Scenario scenario;
    private final Formula formula;
    private final Monitor monitor;
    private final PlanFreeMonitor planFree;
    private final VerdictAutomaton automaton;
    private final List<Shown> letters = new ArrayList<>();
    private final List<List<Set<String>>> past = new ArrayList<>();
    private final int[] counters = new int[ROBOTS];
    private final boolean[] hidden = new boolean[ROBOTS];
    private final boolean[] failed = new boolean[ROBOTS];
    private final boolean[] stopped = new boolean[ROBOTS];
    private Plan plan;
    private boolean planFreeKnowsAll = true;

    CheckedRun(Scenario scenario, Formula formula, Monitor monitor) {
      this.scenario = scenario;
      this.formula = formula;
      this.monitor = monitor;
      planFree = new PlanFreeMonitor(scenario, scenario.mission(), Double.POSITIVE_INFINITY);
      automaton = VerdictAutomaton.of(formula);
      plan = RandomTeams.plan(scenario, random.nextInt(4), 1 + random.nextInt(3), random);
    }

    Verdict play() {
      monitor.start(plan);
      for (int robot = 0; robot < ROBOTS; robot++) {
        past.add(new ArrayList<>());
        counters[robot] = -1;
        commit(robot);
      }
      for (int letter = 0; letter < LETTERS; letter++) {
        boolean endsLap = random.nextInt(4) == 0;
        letters.add(new Shown(counters.clone(), hidden.clone(), failed.clone(), endsLap));
        Verdict before = monitor.verdict(0);
        check(before, monitor.endLetter(endsLap));
        planFree.endLetter(letter);
        checkPlanFree();
        if (random.nextInt(12) == 0) {
          replan();
        }
        IntStream.range(0, ROBOTS).filter(robot -> !failed[robot]).forEach(this::act);
      }
      return monitor.verdict(0);
    }

    private void act(int robot) {
      int choice = random.nextInt(30);
      Verdict before = monitor.verdict(0);
      if (choice == 0 && !stopped[robot]) {
        failed[robot] = true;
        planFree.remove(robot);
        check(before, monitor.remove(robot));
      } else if (choice < 16 && choice > 1 && !stopped[robot]) {
        commit(robot);
      } else {
        if (choice == 1) {
          stopped[robot] = true;
          planFreeKnowsAll = false;
          check(before, monitor.stop(robot));
        }
        if (scenario.observation() == Observation.EVENT) {
          hidden[robot] = true;
        } else if (scenario.observation() == Observation.TICK && choice > 24 && !stopped[robot]) {
          hidden[robot] = true;
          planFreeKnowsAll = false;
          monitor.hide(robot);
        }
      }
    }

    private void commit(int robot) {
      RouteWord route = RouteWord.of(scenario, plan, robot);
      int step = route.lasso().positionOf(++counters[robot]);
      hidden[robot] = false;
      past.get(robot).add(route.labels().get(step));
      monitor.show(robot, step);
      planFree.show(robot, route.labels().get(step), letters.size());
    }

    /** The steps so far, and then random ones. */
    private void replan() {
      int prefix = Arrays.stream(counters).max().orElseThrow() + 1;
      Plan fresh = RandomTeams.plan(scenario, prefix, 1 + random.nextInt(2), random);
      List<Route> routes = new ArrayList<>();
      for (int robot = 0; robot < ROBOTS; robot++) {
        List<Step> steps = new ArrayList<>(fresh.routes().get(robot).steps());
        for (int step = 0; step <= counters[robot] && !failed[robot]; step++) {
          steps.set(step, plan.stepAt(robot, step));
        }
        routes.add(new Route("r" + robot, steps));
      }
      plan = fresh.withRoutes(routes);
      Verdict before = monitor.verdict(0);
      check(before, monitor.follow(plan, counters.clone()));
    }

    private void check(Verdict before, boolean reported) {
      Verdict verdict = monitor.verdict(0);
      assertThat(reported).isEqualTo(verdict != before);
      Status expected = status(this::plannedTrace);
      if (expected == Status.MISSED || expected == Status.VIOLATED) {
        assertThat(verdict.name()).as("%s", formula).isEqualTo(expected.name());
      } else if (verdict == Verdict.SATISFIED) {
        assertThat(expected).as("%s", formula).isEqualTo(Status.SATISFIED);
        assertThat(withoutDeadlines(this::randomTrace))
            .as("%s", formula)
            .isEqualTo(Status.SATISFIED);
      } else {
        assertThat(verdict).as("%s", formula).isEqualTo(Verdict.HOLDING);
        boolean allIsKnown = IntStream.range(0, ROBOTS).allMatch(robot -> failed[robot]);
        assertThat(allIsKnown && expected == Status.SATISFIED).as("%s", formula).isFalse();
      }
    }

    private void checkPlanFree() {
      if (planFreeKnowsAll && planFree.verdict(0) != Verdict.HOLDING) {
        assertThat(planFree.verdict(0).name())
            .as("%s", formula)
            .isEqualTo(withoutDeadlines(this::randomTrace).name());
      } else if (planFreeKnowsAll && !NestedMonitors.suit(scenario.mission().get(0))) {
        assertThat(withoutDeadlines(this::randomTrace)).as("%s", formula).isEqualTo(Status.HOLDING);
      }
    }

    private RouteWord plannedTrace(int robot) {
      RouteWord route = RouteWord.of(scenario, plan, robot);
      int next = counters[robot] + 1;
      List<Set<String>> rest =
          IntStream.range(next, next + route.lasso().length())
              .mapToObj(step -> route.labels().get(route.lasso().positionOf(step)))
              .toList();
      return trace(robot, rest.subList(0, plan.prefix()), rest.subList(plan.prefix(), rest.size()));
    }

    private RouteWord randomTrace(int robot) {
      Supplier<List<Set<String>>> steps =
          () ->
              Stream.generate(
                      () ->
                          RandomTeams.LABELS.stream()
                              .filter(label -> random.nextBoolean())
                              .collect(Collectors.toSet()))
                  .limit(1 + random.nextInt(2))
                  .toList();
      return trace(robot, steps.get(), steps.get());
    }

    private RouteWord trace(int robot, List<Set<String>> ahead, List<Set<String>> cycle) {
      List<Set<String>> labels = new ArrayList<>(past.get(robot));
      if (failed[robot] || stopped[robot]) {
        labels.add(failed[robot] ? Set.of() : labels.get(labels.size() - 1));
        return new RouteWord(new Lasso(labels.size() - 1, labels.size()), labels);
      }
      labels.addAll(ahead);
      labels.addAll(cycle);
      return new RouteWord(new Lasso(labels.size() - cycle.size(), labels.size()), labels);
    }

    private Status status(IntFunction<RouteWord> traceOf) {
      return status(traceOf, true);
    }

    private Status withoutDeadlines(IntFunction<RouteWord> traceOf) {
      return status(traceOf, false);
    }

    private Status status(IntFunction<RouteWord> traceOf, boolean hasLaps) {
      List<RouteWord> traces = IntStream.range(0, ROBOTS).mapToObj(traceOf).toList();
      Alphabet alphabet = automaton.alphabet();
      VerdictAutomaton.State state = automaton.initial();
      for (Shown shown : letters) {
        state =
            state.next(
                alphabet.letter(slot -> count(alphabet.counters().get(slot), shown, traces)),
                hasLaps && shown.endsLap());
      }
      return state.status();
    }

    private int count(Counter counter, Shown shown, List<RouteWord> traces) {
      int count = 0;
      for (int robot : scenario.members(counter.group())) {
        int step = shown.counters()[robot];
        List<Set<String>> labels = new ArrayList<>(traces.get(robot).labels());
        if (shown.hidden()[robot]) {
          labels.set(step, Set.of());
        }
        count +=
            !shown.failed()[robot]
                    && new RouteWord(traces.get(robot).lasso(), labels)
                        .valuesAtSteps(counter.inner())[step]
                ? 1
                : 0;
      }
      return count;
    }
  }
}
