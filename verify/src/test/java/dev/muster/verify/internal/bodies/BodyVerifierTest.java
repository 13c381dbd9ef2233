package dev.muster.verify.internal.bodies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.Geometry;
import dev.muster.unstable.motion.Leg;
import dev.muster.verify.Verifier;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Tolerance;
import dev.muster.world.Edge;
import dev.muster.world.Extent;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BodyVerifierTest {
  private static final int CASES = Integer.getInteger("plans", 90);
  private static final int SIDE = 4;
  private static final Graph FLOOR =
      new Graph(
          IntStream.range(0, SIDE * SIDE)
              .mapToObj(cell -> new Vertex("v" + cell, Set.of(), Optional.of(point(cell))))
              .toList(),
          IntStream.range(0, 256).mapToObj(pair -> new Edge(pair / 16, pair % 16, 1)).toList(),
          true);

  private static Point point(int cell) {
    return new Point(cell % SIDE, Math.floorDiv(cell, SIDE));
  }

  private static Plan plan(int prefix, int[]... cells) {
    return new Plan(
        prefix,
        cells[0].length - prefix,
        IntStream.range(0, cells.length)
            .mapToObj(
                robot ->
                    new Route(
                        "r" + robot,
                        Arrays.stream(cells[robot])
                            .mapToObj(cell -> Step.at("v" + cell, 1))
                            .toList()))
            .toList(),
        Map.of());
  }

  private static Scenario.Builder scenario(Plan plan, Deviation deviation) {
    return Scenario.builder("bodies", new PlannerSettings("given"))
        .avoidsCollisions(true)
        .robots(
            plan.routes().stream()
                .map(
                    route ->
                        new Robot(
                            route.robot(),
                            FLOOR,
                            route.steps().get(0).vertex().orElseThrow(),
                            Set.of(),
                            deviation,
                            0.2,
                            Optional.empty()))
                .toList());
  }

  private static Finding collisions(Scenario.Builder scenario, Plan plan) {
    return new Verifier(scenario.build(), plan).withWaits().get(Verifier.COLLISIONS);
  }

  /** Walks that share no cell and swap none in lockstep. They end parked, or go back and forth. */
  private static Plan randomPlan(Random random) {
    int prefix = 1 + random.nextInt(4);
    int outward = random.nextInt(3);
    int[][] cells = new int[2 + random.nextInt(3)][prefix + Math.max(1, 2 * outward)];
    int[] starts = random.ints(0, SIDE * SIDE).distinct().limit(cells.length).toArray();
    for (int step = 0; step < cells[0].length; step++) {
      for (int robot = 0; robot < cells.length; robot++) {
        cells[robot][step] =
            step == 0
                ? starts[robot]
                : step <= prefix + outward
                    ? cells[robot][step - 1]
                    : cells[robot][2 * (prefix + outward) - step];
      }
      for (int attempt = 0; step > 0 && step <= prefix + outward && attempt < 20; attempt++) {
        int robot = random.nextInt(cells.length);
        int from = cells[robot][step - 1];
        int to = random.nextInt(SIDE * SIDE);
        int now = step;
        if (Geometry.distance(point(from), point(to)) == 1
            && Arrays.stream(cells)
                .noneMatch(
                    other -> other[now] == to || (other[now] == from && other[now - 1] == to))) {
          cells[robot][step] = to;
        }
      }
    }
    return plan(prefix, cells);
  }

  private static Plan withSomeOfItsHolds(Plan plan, double share, Random random) {
    return plan.withRoutes(
        plan.routes().stream()
            .map(
                route ->
                    new Route(
                        route.robot(),
                        route.steps().stream()
                            .map(
                                step ->
                                    step.withHolds(
                                        step.holds().stream()
                                            .filter(hold -> random.nextDouble() < share)
                                            .toList()))
                            .toList()))
            .toList());
  }

  /** Moves the robots as a counterexample says, in small steps of time. */
  private static boolean showsOverlap(Plan plan, Finding.Fails fails) {
    List<TreeMap<Double, Double>> progress =
        Stream.generate(() -> new TreeMap<>(Map.of(0.0, 0.0))).limit(plan.routes().size()).toList();
    fails
        .commits()
        .forEach(
            commit -> progress.get(commit.robot()).put(commit.time(), (double) commit.counter()));
    fails
        .progress()
        .forEach(
            knot ->
                progress
                    .get(knot.robot())
                    .put(knot.time(), (double) knot.counter() + knot.share()));
    double end = progress.stream().mapToDouble(TreeMap::lastKey).max().orElseThrow();
    for (double time = end; time > Math.max(0, end - 4); time -= 0.002) {
      List<Point> points = new ArrayList<>();
      for (int robot = 0; robot < progress.size(); robot++) {
        Map.Entry<Double, Double> last = progress.get(robot).floorEntry(time);
        Map.Entry<Double, Double> next = progress.get(robot).higherEntry(time);
        double done =
            next == null
                ? last.getValue()
                : last.getValue()
                    + (next.getValue() - last.getValue())
                        * (time - last.getKey())
                        / (next.getKey() - last.getKey());
        Point at =
            Leg.of(name -> point(Integer.parseInt(name.substring(1))), plan, robot, (long) done)
                .pointAt(done % 1);
        if (points.stream().anyMatch(other -> Geometry.distance(at, other) < 0.405)) {
          return true;
        }
        points.add(at);
      }
    }
    return false;
  }

  @Test
  void proofsSurviveSampledRunsAndCounterexamplesOverlap() {
    int[] answers = new int[3];
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      Plan bare = randomPlan(random);
      double width = List.of(0.0, 0.05, 0.3, 0.6).get(random.nextInt(4));
      Scenario scenario = scenario(bare, new Deviation(1 - width, 1 + width)).build();
      Plan plan =
          withSomeOfItsHolds(
              new Verifier(scenario, bare).synchronize(notice -> {}), seed % 3 / 2.0, random);

      Finding finding = collisions(scenario.toBuilder(), plan);

      if (finding instanceof Finding.Fails fails) {
        answers[0]++;
        assertThat(seed % 3).as("a synchronized plan, seed %d", seed).isNotEqualTo(2);
        assertThat(showsOverlap(plan, fails)).as("seed %d", seed).isTrue();
      } else if (finding.equals(Finding.HOLDS)) {
        answers[1]++;
        for (int run = 0; run < 30; run++) {
          double[] slowShare =
              random.ints(plan.routes().size(), 0, 3).mapToDouble(n -> n / 2.0).toArray();
          PacedRun sampled =
              new PacedRun(
                  scenario,
                  plan,
                  new Bodies(scenario, plan),
                  (robot, step) -> random.nextDouble() < slowShare[robot] ? 1 + width : 1 - width);
          assertThat(sampled.until(40, 0, 10_000).overlap()).as("seed %d", seed).isEmpty();
        }
      } else {
        answers[2]++;
      }
    }

    assertThat(answers[0]).isGreaterThan(CASES / 20);
    assertThat(answers[1]).isGreaterThan(CASES / 3);
    assertThat(answers[2]).isLessThan(CASES / 20);
  }

  /**
   * When the follower arrives, at 2 × low, the leader may be only 2 × low − 1 ahead. Bodies need
   * 0.4.
   */
  @Test
  void aConvoyIsSafeUpToTheDeviationThatClosesItsGap() {
    Plan convoy = plan(2, new int[] {0, 1, 2}, new int[] {1, 2, 3});

    assertThat(collisions(scenario(convoy, new Deviation(0.71, 1)), convoy))
        .isEqualTo(Finding.HOLDS);
    assertThat(collisions(scenario(convoy, new Deviation(0.69, 1)), convoy))
        .isInstanceOf(Finding.Fails.class);
  }

  @Test
  void stallsWithdrawAProofByTimesButNotOneByHolds() {
    Plan convoy = plan(2, new int[] {0, 1, 2}, new int[] {1, 2, 3});
    Scenario.Builder stalling =
        scenario(convoy, new Deviation(0.9, 1.1))
            .delays(new Delays(new Stalls(0.01, new Extent(10, 20)), List.of(), List.of()));

    assertThat(collisions(stalling, convoy))
        .isInstanceOfSatisfying(
            Finding.Undecided.class, open -> assertThat(open.reason()).contains("stalls"));
    assertThat(
            collisions(stalling, new Verifier(stalling.build(), convoy).synchronize(notice -> {})))
        .isEqualTo(Finding.HOLDS);
  }

  @Test
  void bodiesNeedOneMoreStepOfRoomThanPoints() {
    for (int behind = 1; behind <= 3; behind++) {
      int wait = behind;
      Plan plan =
          plan(
              6,
              IntStream.range(0, 7)
                  .map(step -> new int[] {1, 2, 3, 7}[Math.min(3, step)])
                  .toArray(),
              IntStream.range(0, 7).map(step -> step < wait ? 0 : step == wait ? 1 : 2).toArray());

      Tolerance tolerance =
          new Verifier(scenario(plan, Deviation.NONE).build(), plan)
              .largestTau()
              .get(Verifier.COLLISIONS);

      assertThat(tolerance)
          .isInstanceOfSatisfying(
              Tolerance.Exactly.class,
              exactly -> {
                assertThat(exactly.tau()).isEqualTo(Math.max(0, wait - 2));
                assertThat(showsOverlap(plan, exactly.beyond())).isTrue();
              });
    }
  }
}
