package dev.muster.unstable.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.error.LimitException;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.internal.parse.Definition;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MissionCheckTest {
  private static final List<String> LABELS = List.of("a", "b", "c");

  /** A multiple of every cycle that the random plans have. */
  private static final int COMMON_CYCLE = 12;

  private final Random random = new Random(11);

  /** Vertices v0, v1, …, of which the first few have a label. The check does not look at edges. */
  private static Graph world(int size) {
    return new Graph(
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new Vertex("v" + i, i < 3 ? Set.of(LABELS.get(i)) : Set.of(), Optional.empty()))
            .toList(),
        List.of(),
        true);
  }

  private static Scenario.Builder team(Graph world, int size) {
    return Scenario.builder("test", new PlannerSettings("none"))
        .robots(
            IntStream.range(0, size)
                .mapToObj(
                    i -> new Robot("r" + i, world, "v0", Set.of(i < 2 ? "g" : "h"), Deviation.NONE))
                .toList());
  }

  private static Route route(int robot, IntStream vertices) {
    return new Route("r" + robot, vertices.mapToObj(vertex -> Step.at("v" + vertex, 1)).toList());
  }

  private Plan randomPlan(int robots, int vertices) {
    int prefix = random.nextInt(3);
    List<Route> routes =
        IntStream.range(0, robots)
            .mapToObj(i -> route(i, random.ints(prefix + 1L + random.nextInt(4), 0, vertices)))
            .toList();
    return new Plan(prefix, 1, routes, Map.of());
  }

  private static String vertex(Plan plan, int robot, int step) {
    return plan.stepAt(robot, step).vertex().orElseThrow();
  }

  @Test
  void aRequirementFailsExactlyWhenItDoesOnTheUnrolledPlan() {
    Graph world = world(5);
    RandomFormulas formulas =
        new RandomFormulas(
            random, LABELS, List.of(Group.team(3), new Group("g", 2), new Group("r2", 1)));
    for (int round = 0; round < 1000; round++) {
      Formula formula = formulas.outer(2);
      Scenario scenario =
          team(world, 3).mission(List.of(new Requirement("it", "", formula))).build();
      Plan plan = randomPlan(3, 5);
      Lasso unrolled = new Lasso(plan.prefix(), plan.prefix() + COMMON_CYCLE);
      IntFunction<Definition> own =
          robot ->
              new Definition(
                  unrolled,
                  (label, at) ->
                      world.labelsAt(vertex(plan, robot, at)).contains(label.toString()));
      Definition word =
          new Definition(
              unrolled,
              (leaf, at) ->
                  leaf instanceof Count count
                      && IntStream.of(scenario.members(count.group()))
                              .filter(robot -> own.apply(robot).holds(count.inner(), at))
                              .count()
                          >= count.minimum());
      boolean holds = word.holds(formula, 0);
      assertThat(MissionCheck.failures(scenario, plan).isEmpty())
          .as("%s on %s", formula, plan)
          .isEqualTo(holds);
      LockstepWord reluctant = new LockstepWord(scenario, plan, 0);
      assertThat(reluctant.satisfies(formula)).as("%s on %s", formula, plan).isEqualTo(holds);
      assertThat(reluctant.repeatsEachLap(formula))
          .isEqualTo(
              formula.leaves(Count.class).stream()
                  .allMatch(
                      count ->
                          IntStream.range(plan.prefix(), unrolled.length())
                              .allMatch(
                                  at ->
                                      word.holds(count, at) == word.holds(count, plan.prefix()))));
    }
  }

  @Test
  void aCollisionIsReportedExactlyWhenTheUnrolledPlanHasOne() {
    Scenario scenario = team(world(8), 2).avoidsCollisions(true).build();
    int swapsOnly = 0;
    for (int round = 0; round < 5000; round++) {
      Plan plan = randomPlan(2, 6);
      IntPredicate share = at -> vertex(plan, 0, at).equals(vertex(plan, 1, at));
      IntPredicate swap =
          at ->
              vertex(plan, 0, at).equals(vertex(plan, 1, at + 1))
                  && vertex(plan, 1, at).equals(vertex(plan, 0, at + 1));
      int steps = plan.prefix() + COMMON_CYCLE;
      List<String> failures = MissionCheck.failures(scenario, plan);
      assertThat(failures.isEmpty())
          .as("%s", plan)
          .isEqualTo(IntStream.range(0, steps).noneMatch(share.or(swap)));
      for (String failure : failures) {
        int step = Integer.parseInt(failure.replaceFirst("At step (\\d+),.*", "$1"));
        assertThat(failure.contains("swap") ? swap.test(step) : share.test(step)).isTrue();
        swapsOnly += IntStream.range(0, steps).noneMatch(share) ? 1 : 0;
      }
    }
    assertThat(swapsOnly).isPositive();
  }

  @Test
  void robotsThatPassEachOtherBetweenTwoVerticesCollide() {
    Route east =
        new Route(
            "r0", List.of(Step.at("v0", 1), Step.between("v0", "v1", 1, 1), Step.at("v1", 1)));
    Route west = new Route("r1", List.of(Step.at("v1", 1), Step.at("v1", 2), Step.at("v0", 1)));
    Scenario scenario = team(world(2), 2).avoidsCollisions(true).build();
    assertThat(MissionCheck.failures(scenario, new Plan(2, 1, List.of(east, west), Map.of())))
        .containsExactly("At step 1, r0 and r1 swap places between v0 and v1.");
  }

  @Test
  void aStepOnAnEdgeShowsNoLabel() {
    Route route = new Route("r0", List.of(Step.at("v0", 1), Step.between("v0", "v0", 1, 1)));
    Scenario scenario =
        team(world(1), 1).require("often", "G F a").require("always", "G a").build();
    assertThat(MissionCheck.failures(scenario, new Plan(0, 2, List.of(route), Map.of())))
        .containsExactly("The requirement \"always\" does not hold.");
  }

  /** For each prime p, this many robots on a cycle of p steps, each one step behind the last. */
  private static Plan onPrimeCycles(IntUnaryOperator robotsOnCycle) {
    List<Route> routes = new ArrayList<>();
    for (int prime : new int[] {7, 11, 13, 17, 19, 23, 29, 31}) {
      for (int robot = 0; robot < robotsOnCycle.applyAsInt(prime); robot++) {
        int shift = robot;
        routes.add(route(routes.size(), IntStream.range(0, prime).map(i -> (i + shift) % prime)));
      }
    }
    return new Plan(0, 1, routes, Map.of());
  }

  @Test
  void cyclesWithAHugeCommonMultipleAreCheckedWhereTheirCountsAreSteady() {
    Plan plan = onPrimeCycles(prime -> prime);
    Scenario scenario =
        team(world(31), plan.routes().size())
            .require("eight", "G [a, 8] & [G F b, N]")
            .require("nine", "F [a, 9]")
            .build();
    assertThat(MissionCheck.failures(scenario, plan))
        .containsExactly("The requirement \"nine\" does not hold.");
  }

  /** With cycles of different primes, every combination of places comes round. */
  @Test
  void countsThatRepeatTooLateToUnrollAreJudgedByTheValuesThatRecur() {
    Scenario scenario =
        team(world(31), 8)
            .require("all", "G F [a, 8] & G F ![a, 1]")
            .require("answer", "G ([a, 3] -> F [b, 8])")
            .require("few", "X G (![a, 8] & ![c, 9])")
            .build();

    assertThat(MissionCheck.failures(scenario, onPrimeCycles(prime -> 1)))
        .containsExactly("The requirement \"few\" does not hold.");
  }

  @Test
  void aCountThatChangesOnlyRarelyIsSlowerThanLaps() {
    Scenario scenario = team(world(31), 8).require("rare", "G F [a, 7]").build();

    Plan plan = onPrimeCycles(prime -> 1);
    // Out of step at first, so that the count is steady for a long time.
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>(route.steps());
      Collections.rotate(steps, routes.size());
      routes.add(new Route(route.robot(), steps));
    }

    assertThat(
            new MissionCheck(scenario, plan.withRoutes(routes))
                .isSlowerThanLaps(scenario.mission().get(0)))
        .isTrue();
  }

  @Test
  void theValuesThatRecurInASumAreThoseOfItsUnrolledCycle() {
    int[] cycles = {4, 6, 8, 9, 10, 12, 14, 15, 21, 35};
    for (int round = 0; round < 200; round++) {
      List<Series> parts =
          random
              .ints(4, 0, cycles.length)
              .mapToObj(i -> new Series(new Lasso(1, 1 + cycles[i]), step -> random.nextInt(9)))
              .toList();
      SeriesSum sum = new SeriesSum(1, parts);
      IntSummaryStatistics seen = IntStream.rangeClosed(1, 2520).map(sum::at).summaryStatistics();

      assertThat(List.of(sum.recurs(seen.getMax(), true), sum.recurs(seen.getMin() + 1, false)))
          .containsOnly(true);
      assertThat(List.of(sum.recurs(seen.getMax() + 1, true), sum.recurs(seen.getMin(), false)))
          .containsOnly(false);
    }
  }

  @Test
  void aCollisionInALargerTeamIsFoundWhateverTheCyclesOfTheOthers() {
    Scenario scenario = team(world(30), 4).avoidsCollisions(true).build();
    for (int round = 0; round < 2000; round++) {
      Plan plan = randomPlan(4, 30);
      boolean collides = false;
      for (int at = 0; at < plan.prefix() + COMMON_CYCLE; at++) {
        for (int one = 0; one < 4; one++) {
          for (int other = 0; other < one; other++) {
            collides |=
                vertex(plan, one, at).equals(vertex(plan, other, at))
                    || (vertex(plan, one, at).equals(vertex(plan, other, at + 1))
                        && vertex(plan, other, at).equals(vertex(plan, one, at + 1)));
          }
        }
      }

      assertThat(MissionCheck.failures(scenario, plan)).as("%s", plan).hasSize(collides ? 1 : 0);
    }
  }

  @Test
  void aCountThatRepeatsTooLateIsALimitAndNoVerdict() {
    Scenario scenario = team(world(31), 8).require("all", "G F ([a, 4] & X [b, 4])").build();
    assertThatThrownBy(() -> MissionCheck.failures(scenario, onPrimeCycles(prime -> 1)))
        .isInstanceOf(LimitException.class);
  }
}
