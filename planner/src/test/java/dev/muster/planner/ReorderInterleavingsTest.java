package dev.muster.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.execution.ExecutionPolicy;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.Planner;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.Footprint;
import dev.muster.unstable.execution.TeamExecution;
import dev.muster.unstable.reorder.Reordering;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every order of arrivals, and of one failure, on small plans. */
class ReorderInterleavingsTest {
  private static final int SIDE = 3;
  private static final int CELLS = SIDE * SIDE;

  /** Cells are numbered by rows. The edge between cells 4 and 5 takes two steps. */
  private static final int LONG_EDGE = 4;

  private static final Set<String> BRIDGE = Set.of("v1", "v4", "v7");
  private static final String GUARDED = "v3";
  private static final String KEY = "v5";

  @Test
  void noOrderOfArrivalsBringsADeadlockACollisionOrABrokenRequirement() {
    int swaps = 0;
    int withMissionWaits = 0;
    for (int seed = 0; seed < Integer.getInteger("trials", 16); seed++) {
      Plan plan = randomPlan(new Random(seed), seed % 2 == 0);
      Search search = new Search(plan, seed % 4 < 2 && plan.routes().size() == 3);
      search.explore(new ArrayList<>());
      swaps += search.swaps > 0 ? 1 : 0;
      withMissionWaits += search.kept.hasWaits() ? 1 : 0;
    }
    assertThat(swaps).isGreaterThan(4);
    assertThat(withMissionWaits).isGreaterThan(4);
  }

  /** Free of collisions in lockstep. A loop goes back the way that it came. */
  private static Plan randomPlan(Random random, boolean loops) {
    List<Integer> cells = new ArrayList<>(IntStream.range(0, CELLS).boxed().toList());
    Collections.shuffle(cells, random);
    // Loops of four robots would take too long.
    int robots = loops ? 3 : 3 + random.nextInt(2);
    List<List<Integer>> times = new ArrayList<>(List.of(cells.subList(0, robots)));
    int prefix = loops ? random.nextInt(2) : 5;
    while (times.size() <= prefix + (loops ? 3 : 0)) {
      List<Integer> from = times.get(times.size() - 1);
      List<Integer> to = from.stream().map(cell -> neighbour(cell, random)).toList();
      boolean swap =
          IntStream.range(0, to.size())
              .anyMatch(
                  robot -> {
                    int other = from.indexOf(to.get(robot));
                    return other >= 0 && other != robot && to.get(other).equals(from.get(robot));
                  });
      if (!swap && Set.copyOf(to).size() == to.size()) {
        times.add(to);
      }
    }
    for (int time = prefix + 2; loops && time > prefix; time--) {
      times.add(times.get(time));
    }
    return planOf(times, prefix);
  }

  private static int neighbour(int cell, Random random) {
    int next = random.nextInt(CELLS);
    return distance(cell, next) == 1 || (next == cell && random.nextBoolean())
        ? next
        : neighbour(cell, random);
  }

  private static int distance(int cell, int other) {
    return Math.abs(cell / SIDE - other / SIDE) + Math.abs(cell % SIDE - other % SIDE);
  }

  /** While one robot is on the long edge, the others have a stay. */
  private static Plan planOf(List<List<Integer>> times, int prefixTime) {
    int robots = times.get(0).size();
    List<List<Step>> steps = Stream.<List<Step>>generate(ArrayList::new).limit(robots).toList();
    int prefix = 0;
    for (int time = 0; time < times.size(); time++) {
      prefix = time == prefixTime ? steps.get(0).size() : prefix;
      List<Integer> from = times.get(time);
      List<Integer> to = times.get(time + 1 < times.size() ? time + 1 : prefixTime);
      IntPredicate isLong = robot -> isLong(from.get(robot), to.get(robot));
      for (int robot = 0; robot < robots; robot++) {
        steps.get(robot).add(Step.at("v" + from.get(robot), 1));
        if (IntStream.range(0, robots).anyMatch(isLong)) {
          steps
              .get(robot)
              .add(
                  isLong.test(robot)
                      ? Step.between("v" + from.get(robot), "v" + to.get(robot), 1, 1)
                      : Step.at("v" + from.get(robot), 1));
        }
      }
    }
    return new Plan(
        prefix,
        steps.get(0).size() - prefix,
        IntStream.range(0, robots)
            .mapToObj(robot -> new Route("r" + robot, steps.get(robot)))
            .toList(),
        Map.of());
  }

  private static boolean isLong(int cell, int other) {
    return Math.min(cell, other) == LONG_EDGE && Math.max(cell, other) == LONG_EDGE + 1;
  }

  private static Scenario.Builder scenarioOf(Plan plan) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int cell = 0; cell < CELLS; cell++) {
      String name = "v" + cell;
      vertices.add(
          new Vertex(name, Set.of(BRIDGE.contains(name) ? "bridge" : name), Optional.empty()));
      for (int other = 0; other < CELLS; other++) {
        if (distance(cell, other) == 1) {
          edges.add(new Edge(cell, other, isLong(cell, other) ? 2 : 1));
        }
      }
    }
    Graph graph = new Graph(vertices, edges, true);
    return Scenario.builder("small", new PlannerSettings("file"))
        .avoidsCollisions(true)
        .robots(
            plan.routes().stream()
                .map(
                    route ->
                        new Robot(
                            route.robot(),
                            graph,
                            route.steps().get(0).vertex().orElseThrow(),
                            Set.of(),
                            Deviation.NONE))
                .toList());
  }

  private static final class Search {
    private final Plan plan;
    private final int robots;
    private final boolean mayFail;
    private final int lastStep;
    private final long bridgeLoad;
    private final boolean needsKey;
    private final Plan kept;
    private final Reordering gates;
    private final CompiledPlan compiled;
    private final TeamExecution team;
    private final Set<List<Object>> seen = new HashSet<>();
    private int swaps;

    /** The mission is the most that the plan keeps in lockstep. */
    Search(Plan plan, boolean mayFail) {
      this.plan = plan;
      this.mayFail = mayFail;
      robots = plan.routes().size();
      lastStep = plan.prefix() + plan.period() + (plan.period() > 1 ? 2 : 0);
      bridgeLoad =
          IntStream.rangeClosed(0, lastStep)
              .mapToLong(step -> count(robot -> step, BRIDGE))
              .max()
              .orElseThrow();
      needsKey = firstStepAt(KEY) < firstStepAt(GUARDED);
      Scenario.Builder builder =
          scenarioOf(plan).require("load", "G ![bridge, " + (bridgeLoad + 1) + "]");
      Scenario scenario = (needsKey ? builder.require("key", "!v3 U v5") : builder).build();
      Planning planning = new Planning(scenario);
      planning.adopt(scenario.planner(), plan, 0);
      kept =
          planning
              .plan(
                  new Strategy(
                      "reordered",
                      scenario.planner().with(Planner.SYNCHRONIZE, true),
                      Execution.REORDER))
              .keptWaits()
              .orElseThrow();
      gates = new Reordering(scenario, kept);
      compiled = new CompiledPlan(plan);
      team = new TeamExecution(compiled);
      team.tell(
          new ExecutionPolicy.Release() {
            @Override
            public void commit(int robot) {}

            @Override
            public void awaited(int other, long step) {}

            @Override
            public void awaitedAll(long step) {}

            @Override
            public void asked(int other) {
              swaps++;
            }
          });
    }

    private int firstStepAt(String vertex) {
      return IntStream.rangeClosed(0, lastStep)
          .filter(step -> count(robot -> step, Set.of(vertex)) > 0)
          .findFirst()
          .orElse(Integer.MAX_VALUE);
    }

    /** A negative step stands for a robot that has failed. */
    private long count(IntToLongFunction steps, Set<String> vertices) {
      return IntStream.range(0, robots)
          .filter(robot -> steps.applyAsLong(robot) >= 0)
          .filter(
              robot ->
                  plan.stepAt(robot, steps.applyAsLong(robot))
                      .vertex()
                      .filter(vertices::contains)
                      .isPresent())
          .count();
    }

    /** Events are arrivals, by the robot's number, and failures, by its complement. */
    void explore(List<Integer> events) {
      if (!seen.add(play(events))) {
        return;
      }
      assertThat(team.isAtStandstill()).as("deadlock after %s in %s", events, plan).isFalse();
      List<Integer> next = new ArrayList<>();
      for (int robot = 0; robot < robots; robot++) {
        if (stepOf(robot) >= 0 && stepOf(robot) < lastStep && !team.isWaiting(robot)) {
          next.add(robot);
        }
        if (mayFail && team.counters().present() == robots) {
          next.add(~robot);
        }
      }
      // Robots that stop at the last step must not hide a deadlock among the others.
      if (next.stream().allMatch(event -> event < 0)) {
        assertThat(finishes()).as("deadlock after %s in %s", events, plan).isTrue();
      }
      for (int event : next) {
        events.add(event);
        explore(events);
        events.remove(events.size() - 1);
      }
    }

    private boolean finishes() {
      for (int round = 0;
          round < 10 * lastStep && team.counters().anchorTime() < lastStep;
          round++) {
        IntStream.range(0, robots)
            .filter(robot -> stepOf(robot) >= 0 && !team.isWaiting(robot))
            .forEach(team::arrive);
        team.release().forEach((int robot) -> team.commit(robot));
      }
      return team.counters().anchorTime() >= lastStep;
    }

    private long stepOf(int robot) {
      return team.counters().isLost(robot) ? -1 : team.counters().of(robot);
    }

    /**
     * Gives what tells states apart: where all are, whom they await, and who has passed each place
     * in which order.
     */
    private List<Object> play(List<Integer> events) {
      team.start(compiled);
      IntStream.range(0, robots).forEach(team::commit);
      team.obey(gates);
      Map<Position, List<Integer>> passages = new HashMap<>();
      boolean hasKey = count(this::stepOf, Set.of(KEY)) > 0;
      for (int event : events) {
        if (event < 0) {
          team.fail(~event);
        } else {
          team.arrive(event);
        }
        for (int robot : team.release().toIntArray()) {
          team.commit(robot);
          Position place = plan.stepAt(robot, stepOf(robot)).position();
          passages.computeIfAbsent(place, key -> new ArrayList<>()).add(robot);
          hasKey |= place.equals(new Position.At(KEY));
        }
      }
      assertSafe(events, hasKey);
      List<Object> state = new ArrayList<>(List.of(passages));
      for (int robot = 0; robot < robots; robot++) {
        state.addAll(List.of(team.counters().of(robot), stepOf(robot), team.isWaiting(robot)));
        for (int other = 0; other < robots; other++) {
          state.add(team.awaits(robot, other));
        }
      }
      return state;
    }

    private void assertSafe(List<Integer> events, boolean hasKey) {
      Set<Footprint> held = new HashSet<>();
      boolean collides = false;
      for (int robot = 0; robot < robots; robot++) {
        for (Footprint own :
            stepOf(robot) < 0
                ? List.<Footprint>of()
                : Footprint.of(plan, robot, (int) stepOf(robot))) {
          collides |= held.contains(own.rival());
          held.add(own);
        }
      }
      boolean overloads = count(this::stepOf, BRIDGE) > bridgeLoad;
      // A robot that fails before it has fetched the key breaks that requirement under any
      // execution.
      boolean trespasses =
          needsKey
              && !hasKey
              && team.counters().present() == robots
              && count(this::stepOf, Set.of(GUARDED)) > 0;
      assertThat(List.of(collides, overloads, trespasses))
          .as("after %s in %s", events, plan)
          .containsOnly(false);
    }
  }
}
