package dev.muster.verify.internal.stretch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.IdlePlanner;
import dev.muster.testkit.RandomTeams;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.verify.Verifier;
import dev.muster.verify.internal.synthesis.CollisionOrder;
import dev.muster.verify.internal.synthesis.Ordering;
import dev.muster.verify.internal.synthesis.WaitGraph;
import dev.muster.verify.result.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StretchingTest {
  private static final int TRIALS = Integer.getInteger("trials", 15);

  /** Brute force tries every way to insert up to so many stays. */
  private static final int MOST_STAYS = 4;

  private final Random random = new Random(4);
  private final List<String> notices = new ArrayList<>();

  private static Scenario grid(String world, String robot, String mission, String... starts) {
    return IdlePlanner.parse(
        "world: {grid: \"...\\n...\\n...\", regions: {middle: [[1, 0, 1, 2]], east: [[2, 0, 2, 2]]}%s}\nrobots: [%s]\ncollisions: avoid\nmission: \"%s\"\nplanner: idle\n"
            .formatted(
                world,
                IntStream.range(0, starts.length)
                    .mapToObj(
                        index ->
                            "{name: r%s, start: [%s]%s}".formatted(index, starts[index], robot))
                    .collect(Collectors.joining(", ")),
                mission));
  }

  private static Scenario gridFor(Plan plan, String world, String robot, String mission) {
    return grid(
        world,
        robot,
        mission,
        plan.routes().stream()
            .map(route -> route.steps().get(0).position().toString())
            .toArray(String[]::new));
  }

  private PlanOutcome stretch(Scenario scenario, Plan plan, int tau) {
    return new Verifier(scenario, plan).stretch(tau, notices::add);
  }

  private Plan stretched(Scenario scenario, Plan plan, int tau) {
    return WorldCheck.check(scenario, ((PlanOutcome.Found) stretch(scenario, plan, tau)).plan());
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void noFewerStaysKeepThePassingOrderAndSurviveTheSpread(boolean loops, boolean bodies) {
    for (int trial = 0; trial < TRIALS; ) {
      Plan plan = walks(loops);
      Scenario scenario = gridFor(plan, "", bodies ? ", radius: 0.2" : "", "G true");
      int tau = 1 + random.nextInt(2);
      if (!MissionCheck.failures(scenario, plan).isEmpty() || survives(scenario, plan, tau)) {
        continue;
      }
      trial++;
      Plan found = stretched(scenario, plan, tau);
      assertThat(survives(scenario, found, tau)).as("%s", plan).isTrue();
      assertThat(visitors(found)).as("%s", plan).isEqualTo(visitors(plan));
      Predicate<Plan> works =
          other -> visitors(other).equals(visitors(plan)) && survives(scenario, other, tau);
      if (loops) {
        for (int stays = 0; stays < Math.min(2, found.period() - plan.period()); stays++) {
          assertThat(slowerLoops(plan, stays)).as("%s", plan).noneMatch(works);
        }
      } else {
        long added = (long) found.facts().get(StayInsertion.ADDED_STAYS);
        assertThat(sumOfCosts(found) - sumOfCosts(plan)).isEqualTo(added);
        int steps = plan.prefix();
        assertThat(
                shares(plan.routes().size() * steps, (int) Math.min(MOST_STAYS, added - 1))
                    .map(
                        stays ->
                            withStays(
                                plan,
                                (robot, step) -> step < steps ? stays.get(robot * steps + step) : 0,
                                steps + MOST_STAYS,
                                1)))
            .as("%s", plan)
            .noneMatch(works);
      }
    }
  }

  /** Three robots that take three steps and park, or two that repeat a closed walk of four. */
  private Plan walks(boolean loops) {
    Set<String> starts = new HashSet<>();
    List<String> routes = new ArrayList<>();
    while (routes.size() < (loops ? 2 : 3)) {
      List<String> places = new ArrayList<>();
      for (int x = random.nextInt(3), y = random.nextInt(3); places.size() < 5; ) {
        places.add(x + "," + y);
        int way = random.nextInt(5);
        x = Math.max(0, Math.min(2, x + (way == 0 ? 1 : way == 1 ? -1 : 0)));
        y = Math.max(0, Math.min(2, y + (way == 2 ? 1 : way == 3 ? -1 : 0)));
      }
      if ((!loops || places.get(4).equals(places.get(0))) && starts.add(places.get(0))) {
        routes.add(String.join(" ", places.subList(0, 4)));
      }
    }
    String[] all = routes.toArray(String[]::new);
    return loops ? RandomTeams.loop(all) : RandomTeams.parked(all);
  }

  /** Every way to share out up to so many stays. */
  private static Stream<List<Integer>> shares(int places, int stays) {
    return places == 0
        ? Stream.of(List.of())
        : IntStream.rangeClosed(0, stays)
            .boxed()
            .flatMap(
                first ->
                    shares(places - 1, stays - first)
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  /** Two robots' loops with so many stays in each lap, and either of them starting late. */
  private static List<Plan> slowerLoops(Plan plan, int stays) {
    List<List<Integer>> ways =
        shares(plan.period(), stays)
            .filter(way -> way.stream().mapToInt(count -> count).sum() == stays)
            .toList();
    List<Plan> plans = new ArrayList<>();
    for (List<Integer> first : ways) {
      for (List<Integer> second : ways) {
        for (int late = -MOST_STAYS; late <= MOST_STAYS; late++) {
          int[] delays = {Math.max(0, late), Math.max(0, -late)};
          plans.add(
              withStays(
                  plan,
                  (robot, step) ->
                      (robot == 0 ? first : second).get(step % plan.period())
                          + (step == 0 ? delays[robot] : 0),
                  MOST_STAYS,
                  plan.period() + stays));
        }
      }
    }
    return plans;
  }

  private static Plan withStays(Plan plan, IntBinaryOperator stays, int prefix, int period) {
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (int step = 0; steps.size() < prefix + period; step++) {
        steps.addAll(
            Collections.nCopies(
                1 + stays.applyAsInt(routes.size(), step), plan.stepAt(routes.size(), step)));
      }
      routes.add(new Route(route.robot(), steps.subList(0, prefix + period)));
    }
    return new Plan(prefix, period, routes, Map.of());
  }

  /** By the definition. On a grid, small bodies overlap where their ways have a cell in common. */
  private static boolean survives(Scenario scenario, Plan plan, int tau) {
    for (int step = 0; step < plan.prefix() + 2 * plan.period(); step++) {
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        for (int other = 0; other < plan.routes().size(); other++) {
          for (int ahead = step; ahead <= step + tau && other != robot; ahead++) {
            List<Position> one =
                List.of(
                    plan.stepAt(robot, step).position(), plan.stepAt(robot, step + 1).position());
            List<Position> two =
                List.of(
                    plan.stepAt(other, ahead).position(), plan.stepAt(other, ahead + 1).position());
            if (scenario.hasBodies()
                ? !Collections.disjoint(one, two)
                : one.get(0).equals(two.get(0))) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /** For each place, the first few robots to enter it. */
  private static Map<Position, List<Integer>> visitors(Plan plan) {
    Map<Position, List<Integer>> visitors = new HashMap<>();
    for (int step = 0; step < plan.prefix() + 6 * plan.period(); step++) {
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        Position place = plan.stepAt(robot, step).position();
        List<Integer> earlier = visitors.computeIfAbsent(place, key -> new ArrayList<>());
        if (earlier.size() < 5
            && (step == 0 || !place.equals(plan.stepAt(robot, step - 1).position()))) {
          earlier.add(robot);
        }
      }
    }
    return visitors;
  }

  private static long sumOfCosts(Plan plan) {
    return IntStream.range(0, plan.routes().size())
        .map(
            robot ->
                IntStream.rangeClosed(1, plan.prefix())
                    .filter(step -> !plan.stepAt(robot, step).equals(plan.stepAt(robot, step - 1)))
                    .max()
                    .orElse(0))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"1, 8", "2, 16", "5, 40"})
  void aLapOfRobotsRoundARingGrowsToTheRoomThatTheyNeed(int tau, int lap) {
    // A lap takes 32 moves, and each of the four free cells lets one robot move in tau steps.
    List<String> ring = new ArrayList<>(List.of("0,0 1,0 2,0 2,1 2,2 1,2 0,2 0,1".split(" ")));
    String[] routes = new String[4];
    for (int robot = 0; robot < routes.length; robot++) {
      routes[robot] = String.join(" ", ring);
      Collections.rotate(ring, 2);
    }
    Plan plan = RandomTeams.loop(routes);
    Scenario scenario = gridFor(plan, "", "", "[G F east, N]");
    Plan found = stretched(scenario, plan, tau);
    assertThat(found.period()).isEqualTo(lap);
    assertThat(new Verifier(scenario, found).provesTau(tau)).isTrue();
  }

  @Test
  void namesTheRobotsOfARing() {
    Plan plan =
        RandomTeams.parked(
            "0,0 0,0 1,0", "2,2 2,1 2,0", "1,0 1,0 1,1", "1,1 1,1 0,1", "0,1 0,1 0,0");
    assertThat(stretch(gridFor(plan, "", "", "G true"), plan, 1))
        .isInstanceOfSatisfying(
            PlanOutcome.Impossible.class,
            impossible ->
                assertThat(impossible.reason())
                    .contains("step 2, r0, r2, r3 and r4 move in a ring"));
  }

  @Test
  void namesARobotThatMayNotStay() {
    Plan plan = RandomTeams.loop("0,0 1,0 1,1 0,1", "1,0 1,1 0,1 0,0");
    assertThat(stretch(gridFor(plan, ", stay: false", "", "G true"), plan, 1))
        .isInstanceOfSatisfying(
            PlanOutcome.Impossible.class,
            impossible -> assertThat(impossible.reason()).contains("r0", "allows no stay"));
  }

  @Test
  void keepsALimitAndAMeetingThatThePassingOrderAloneWouldLose() {
    Plan plan = RandomTeams.loop("0,0 1,0 2,0 2,0 1,0 0,0 0,0", "0,2 0,2 1,2 2,2 2,2 1,2 0,2");
    Scenario scenario = gridFor(plan, "", "", "G ![middle, 2] & G F [east, 2]");
    assertThat(new Verifier(scenario, plan).provesTau(2)).isFalse();
    assertThat(new Verifier(scenario, stretched(scenario, plan, 2)).withTau(2).values())
        .containsOnly(Finding.HOLDS);
    assertThat(notices).isEmpty();
  }

  @Test
  void namesARequirementThatNoStaysKeep() {
    // One robot must enter the middle at the very instant at which the other leaves it.
    Plan plan = RandomTeams.parked("1,0 2,0", "0,2 1,2");
    Scenario scenario = gridFor(plan, "", "", "G ([middle, 1] & ![middle, 2])");
    assertThat(new Verifier(scenario, stretched(scenario, plan, 1)).provesTau(1)).isFalse();
    assertThat(notices).singleElement().asString().contains("can break the requirement");
  }

  @Test
  void randomMissionsAreKeptExactlyWhenNoNoticeSaysOtherwise() {
    int mended = 0;
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Scenario team = RandomTeams.scenario(3, 4);
      Plan plan = RandomTeams.plan(team, random.nextInt(4), 1 + random.nextInt(4), random);
      Scenario scenario =
          RandomTeams.withMission(team, RandomTeams.formulas(team, random).withoutNext().outer(2));
      notices.clear();
      boolean holds =
          new Verifier(scenario, stretched(scenario, plan, 2))
              .withTau(2)
              .get("goal")
              .equals(Finding.HOLDS);
      assertThat(holds).as("%s on %s", scenario.mission(), plan).isEqualTo(notices.isEmpty());
      mended += holds && !new Verifier(scenario, plan).provesTau(2) ? 1 : 0;
    }
    assertThat(mended).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", radius: 0.2"})
  void waitsAndHoldsStillKeepTheRobotsApart(String robot) {
    Plan plan = RandomTeams.loop("0,0 1,0 1,1 0,1", "1,0 1,1 0,1 0,0");
    Scenario scenario = gridFor(plan, "", robot, "G true").toBuilder().mission(List.of()).build();
    Plan found = stretched(scenario, new Verifier(scenario, plan).synchronize(notices::add), 3);
    assertThat(found.period()).isGreaterThan(plan.period());
    WaitGraph graph = WaitGraph.of(found);
    TeamTimeline timeline = TeamTimeline.of(found);
    List<Ordering> needed =
        scenario.hasBodies()
            ? PassingOrder.required(scenario, found).needs().stream().map(graph::inSlots).toList()
            : new CollisionOrder(scenario, found, timeline, () -> {}).orderings();
    assertThat(needed).isNotEmpty();
    assertThat(graph.notImplied(needed, timeline.cycle(), () -> {})).isEmpty();
    assertThat(notices).isEmpty();
  }
}
