package dev.muster.planner.internal.counting;

import static dev.muster.planner.internal.counting.Problems.assertValid;
import static dev.muster.planner.internal.counting.Problems.grid;
import static dev.muster.planner.internal.counting.Problems.team;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.discrete.team.PathsCost;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.text.Numbers;
import dev.muster.world.Dwell;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathFindingTest {
  private static final int SCALE = Integer.getInteger("muster.scale", 1);

  private static final List<String> REQUIREMENTS =
      List.of(
          "[G F a & G F b, N]",
          "[G F a & G F b & G F c, some, N]",
          "[G F c, N]",
          "[F a & F b, N]",
          "[F (a & F (b & F G c)), r1, 1]",
          "[G F a & G (a -> (!c U b)), 2]",
          "[!a U b, r2, 1]",
          "[F G c, 1]",
          "[G !c, some, N]",
          "G ![a, 2]",
          "G ![c, some, 2]",
          "G [!b, 2]",
          "G F [a, 2] & G F ![a, 1]",
          "G F ([a, 1] & [b, 1])",
          "G F [b, 1] & G F [c, 1] & G F [a, 1]",
          "F [b, 2]",
          "F ([a, 2] & F [b, 2])",
          "![c, 1] U ([a, 1] & [b, 1])",
          "F G ![a, 1]",
          "G ([a, 1] -> F [b, 1])",
          "G F [a, r1, 1] & G F [b, r1, 1]");

  @Test
  void everyPlanKeepsTheWorldAndTheMissionAtItsSpreadAndCostsNoLessThanItsBound() {
    int problems = 200 * SCALE;
    int laps = 0;
    int parked = 0;
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(seed);
      Scenario scenario = randomScenario(random);
      Map<String, Object> options =
          Map.of("encoding", "mapf", "tau", random.nextInt(3), "effort", random.nextInt(2));
      try {
        if (Problems.plan(scenario, options) instanceof PlanOutcome.Found found) {
          WorldCheck.check(scenario, found.plan());
          assertValid(scenario, found.plan());
          assertThat(cost(found.plan()) + 1e-9).isGreaterThanOrEqualTo(bound(found.plan()));
          laps += found.plan().period() > 1 ? 1 : 0;
          parked += found.plan().period() == 1 ? 1 : 0;
        }
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }

    assertThat(laps).isGreaterThan(problems / 5);
    assertThat(parked).isGreaterThan(problems / 10);
  }

  @Test
  void oneRobotsRoundIsTheQuickestOverAllOrdersOfItsPlaces() {
    for (int seed = 0; seed < 40 * SCALE; seed++) {
      Random random = new Random(seed);
      int places = 2 + random.nextInt(4);
      Graph world = weighted(random, 14, places, random.nextBoolean());
      Scenario scenario = team(world, "v13").require("round", visits("G F", places)).build();

      Plan plan = Problems.found(scenario, Map.of("tau", random.nextInt(2)));

      double least = quickestRound(distances(world), places);
      assertThat(cost(plan)).as("seed %d", seed).isCloseTo(least, within(1e-6));
      assertThat(bound(plan)).as("seed %d", seed).isCloseTo(least, within(1e-6));
      assertValid(scenario, plan);
    }
  }

  @Test
  void aRoundOfMorePlacesThanCanBeOrderedExactlyIsStillShort() {
    // The places lie on the edge of a square, so the shortest round follows that edge.
    int side = 30;
    List<Integer> spots = new Random(1).ints(0, side).distinct().limit(9).boxed().toList();
    Map<Point, Set<String>> labels = new HashMap<>();
    for (int spot : spots) {
      labels.put(new Point(spot, 0), Set.of("p" + labels.size()));
      labels.put(new Point(side - 1, spot), Set.of("p" + labels.size()));
    }
    labels.put(new Point(0, side - 1), Set.of("p" + labels.size()));
    Graph world =
        Graph.ofGrid(new Grid(side, side), cell -> labels.getOrDefault(cell, Set.of()), true);
    Scenario scenario = team(world, "5,5").require("round", visits("G F", labels.size())).build();

    Plan plan = Problems.found(scenario, Map.of("encoding", "mapf"));

    assertThat(cost(plan)).isEqualTo(4.0 * (side - 1));
    assertValid(scenario, plan);
  }

  @Test
  void theSumOfCostsIsNearTheLeastThatASearchOfAllJointMovesFinds() {
    double found = 0;
    double least = 0;
    for (int seed = 0; seed < 40 * SCALE; seed++) {
      Random random = new Random(seed);
      Graph world = grid(random.nextBoolean() ? ".... .#.. ...." : "..... #.#.#", true);
      int size = world.vertices().size();
      int[] starts = random.ints(0, size).distinct().limit(3).toArray();
      int[] goals = random.ints(0, size).distinct().limit(3).toArray();

      Plan plan = Problems.found(ownGoals(world, starts, goals), Map.of("encoding", "mapf"));

      int optimum = JointSearch.leastSumOfCosts(world, starts, goals);
      assertThat((double) optimum).as("seed %d", seed).isBetween(bound(plan), cost(plan));
      found += cost(plan);
      least += optimum;
    }
    assertThat(found).isLessThan(1.1 * least);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void robotsChangeEndsAlongOneLaneWithBays(int tau) {
    Graph lane = grid("............ ###.####.###", true);
    Scenario scenario = ownGoals(lane, new int[] {0, 1, 10, 11}, new int[] {11, 10, 1, 0});
    assertValid(scenario, Problems.found(scenario, Map.of("tau", tau)));
  }

  @Test
  void moreEffortGivesAShorterPlanAndTheSameEffortTheSamePlan() {
    Scenario scenario = crowd(60);
    Plan first = Problems.found(scenario, Map.of("effort", 0));
    Plan improved = Problems.found(crowd(25), Map.of("effort", 1, "encoding", "mapf"));

    assertThat(Problems.found(scenario, Map.of("effort", 0))).isEqualTo(first);
    assertThat(Problems.found(crowd(25), Map.of("effort", 1, "encoding", "mapf")))
        .isEqualTo(improved);
    assertThat(cost(improved)).isLessThan(cost(Problems.found(crowd(25), Map.of("effort", 0))));
    assertValid(scenario, first);
  }

  @Test
  void aSearchThatIsStoppedGivesItsBestPlanAndSaysSo() {
    Scenario scenario = crowd(80);
    List<String> notices = new ArrayList<>();
    List<String> progress = new ArrayList<>();
    Consumer<String> stopAtTheFifth =
        best -> {
          progress.add(best);
          if (progress.size() == 5) {
            Thread.currentThread().interrupt();
          }
        };

    PlanOutcome outcome =
        new CountingPlanner()
            .plan(
                new PlanningProblem(
                    scenario, scenario.planner(), notices::add, null, stopAtTheFifth));

    assertThat(Thread.interrupted()).isTrue();
    Plan plan = ((PlanOutcome.Found) outcome).plan();
    assertThat(progress.get(4))
        .isEqualTo("best sum of costs so far " + Numbers.grouped((long) cost(plan)));
    assertThat(notices).singleElement().asString().contains("time limit ran out");
    assertValid(scenario, plan);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aPatrolOfManyRobotsSharesRingsAndEachGoesRoundOnceALap(int tau) {
    String aisle = "aa" + ".".repeat(36) + "bb ";
    String shelves = "aa." + "########.".repeat(4).substring(0, 34) + ".bb ";
    Graph world = grid((aisle + shelves).repeat(6) + aisle.trim(), true);
    String[] starts =
        world.vertices().stream()
            .filter(v -> v.labels().isEmpty())
            .map(Vertex::name)
            .limit(70)
            .toArray(String[]::new);
    Scenario scenario =
        team(world, starts)
            .avoidsCollisions(true)
            .require("work", "[G F a & G F b, N]")
            .require("load", "G ![a, 12]")
            .build();

    Plan plan = Problems.found(scenario, Map.of("tau", tau, "effort", 1));

    assertThat(bound(plan)).isEqualTo(2 * 37);
    assertThat(cost(plan)).isEqualTo(plan.period()).isLessThan(1.25 * bound(plan));
    assertValid(scenario, plan);
  }

  @Test
  void aMissionThatDoesNotSplitStillTakesTheQuickWayWithMoreEdges() {
    List<Vertex> vertices =
        Stream.of("a", "m", "n", "b")
            .map(name -> new Vertex(name, Set.of(name), Optional.empty()))
            .toList();
    List<Edge> edges = new ArrayList<>(List.of(new Edge(0, 3, 100), new Edge(3, 0, 100)));
    IntStream.range(0, 3)
        .forEach(i -> edges.addAll(List.of(new Edge(i, i + 1, 2), new Edge(i + 1, i, 2))));
    Scenario scenario =
        team(new Graph(vertices, edges, true), "a", "a")
            .require("q", "G F ([a, 2] & ([a, 1] U [b, 1])) & G F [b, 2]")
            .build();

    Plan plan = Problems.found(scenario, Map.of());

    assertThat(plan.facts().get("encoding")).isNotEqualTo("mapf");
    assertThat(cost(plan)).isBetween(12.0, 20.0);
    assertValid(scenario, plan);
  }

  private static double cost(Plan plan) {
    return PathsCost.of(plan).time();
  }

  private static double bound(Plan plan) {
    return plan.numericFact(Plan.LOWER_BOUND).orElse(0);
  }

  private static String visits(String operator, int places) {
    return IntStream.range(0, places)
        .mapToObj(i -> operator + " p" + i)
        .collect(Collectors.joining(" & "));
  }

  private static Scenario crowd(int robots) {
    Graph world =
        grid((".".repeat(12) + " " + "..#".repeat(4) + " ").repeat(5) + ".".repeat(12), true);
    Random random = new Random(1);
    Supplier<int[]> places =
        () -> random.ints(0, world.vertices().size()).distinct().limit(robots).toArray();
    return ownGoals(world, places.get(), places.get());
  }

  private static Scenario ownGoals(Graph world, int[] starts, int[] goals) {
    List<Robot> robots = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      String start = world.vertices().get(starts[i]).name();
      robots.add(new Robot("r" + i, world.withGoal(goals[i]), start, Set.of(), Deviation.NONE));
    }
    return team(world, robots.get(0).start())
        .robots(robots)
        .avoidsCollisions(true)
        .require("arrive", "[F G goal, N]")
        .build();
  }

  /** A small floor, perhaps with a dwell, on which some robots may be quicker than others. */
  private static Scenario randomScenario(Random random) {
    StringBuilder rows = new StringBuilder(".......");
    for (int y = 0; y < 4; y++) {
      rows.append(' ');
      random.ints(7, 0, 14).forEach(kind -> rows.append("##......aabbcc".charAt(kind)));
    }
    Graph floor = grid(rows + " a..b..c", true);
    Graph world = random.nextInt(4) == 0 ? floor.withDwells(List.of(new Dwell("a", 2.5))) : floor;
    boolean speedsDiffer = random.nextInt(4) == 0;
    List<Robot> robots = new ArrayList<>();
    for (int i = 0, size = 3 + random.nextInt(4); i < size; i++) {
      Graph own = speedsDiffer ? world.atSpeed(0.5 + random.nextInt(3)) : world;
      Set<String> groups = i % 2 == 0 ? Set.of("some") : Set.of();
      robots.add(new Robot("r" + (i + 1), own, i + ",0", groups, Deviation.NONE));
    }
    Scenario.Builder builder =
        team(world, "0,0").robots(robots).avoidsCollisions(random.nextInt(5) > 0);
    random
        .ints(0, REQUIREMENTS.size())
        .distinct()
        .limit(1 + random.nextInt(3))
        .forEach(i -> builder.require("q" + i, REQUIREMENTS.get(i)));
    return builder.build();
  }

  /** A one-way ring with chords, whose first vertices are the places p0, p1 and so on. */
  private static Graph weighted(Random random, int size, int places, boolean stay) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      vertices.add(new Vertex("v" + i, i < places ? Set.of("p" + i) : Set.of(), Optional.empty()));
      edges.add(new Edge(i, (i + 1) % size, 0.1 + 100 * random.nextDouble()));
      for (int chord = 0; chord < 2; chord++) {
        edges.add(
            new Edge(
                i, (i + 2 + random.nextInt(size - 2)) % size, Math.pow(600, random.nextDouble())));
      }
    }
    return new Graph(vertices, edges, stay);
  }

  private static double[][] distances(Graph world) {
    int size = world.vertices().size();
    double[][] time = new double[size][size];
    Stream.of(time).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    world.edges().forEach(e -> time[e.from()][e.to()] = Math.min(time[e.from()][e.to()], e.time()));
    for (int via = 0; via < size; via++) {
      for (double[] row : time) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + time[via][to]);
        }
      }
    }
    return time;
  }

  private static double quickestRound(double[][] time, int places) {
    return quickestBack(time, 0, (1 << places) - 2);
  }

  private static double quickestBack(double[][] time, int at, int left) {
    return IntStream.range(1, Integer.SIZE)
        .filter(place -> (left >> place & 1) != 0)
        .mapToDouble(place -> time[at][place] + quickestBack(time, place, left & ~(1 << place)))
        .min()
        .orElse(time[at][0]);
  }
}
