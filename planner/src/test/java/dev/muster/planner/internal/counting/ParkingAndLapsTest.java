package dev.muster.planner.internal.counting;

import static dev.muster.planner.internal.counting.Problems.found;
import static dev.muster.planner.internal.counting.Problems.grid;
import static dev.muster.planner.internal.counting.Problems.randomGraph;
import static dev.muster.planner.internal.counting.Problems.randomGrid;
import static dev.muster.planner.internal.counting.Problems.randomScenario;
import static dev.muster.planner.internal.counting.Problems.team;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.Effort;
import dev.muster.planner.internal.discrete.aggregate.RestingPlaces;
import dev.muster.planner.internal.discrete.encoding.IndividualEncoding;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParkingAndLapsTest {
  private static final int SCALE = Integer.getInteger("muster.scale", 1);

  @ParameterizedTest
  @CsvSource({"auto, 300", "grid, 60", "aggregate, 60", "regions, 60", "squads, 60"})
  void parksExactlyWhenBruteForceCanAndAsEarly(String encoding, int problems) {
    int moving = 0;
    for (int seed = 0; seed < problems * SCALE; seed++) {
      Random random = new Random(seed);
      UnaryOperator<RandomFormulas> allowed =
          encoding.equals("aggregate") ? RandomFormulas::withoutTemporalInner : all -> all;
      Scenario scenario =
          randomScenario(
              random,
              2,
              () ->
                  encoding.equals("grid")
                      ? randomGrid(random, 2, 2)
                      : evenly(randomGraph(random, 4)),
              allowed);
      if (encoding.equals("squads")) {
        scenario = scenario.toBuilder().avoidsCollisions(false).build();
      }
      if (Problems.plan(scenario, Map.of("horizon", 4, "encoding", encoding))
          instanceof PlanOutcome.Found found) {
        OptionalInt earliest = BruteForce.earliestParking(scenario, 4);
        assertThat(parkedAt(found.plan())).as("seed %d", seed).isEqualTo(earliest);
        assertThat(MissionCheck.failures(scenario, found.plan())).as("seed %d", seed).isEmpty();
        if (earliest.isPresent() && !encoding.equals("aggregate")) {
          assertThat(found.plan().facts())
              .as("seed %d", seed)
              .containsEntry("provenShortest", true);
        }
        moving += earliest.orElse(0) > 0 ? 1 : 0;
      }
    }
    assertThat(moving).isPositive();
  }

  private static Graph evenly(Graph graph) {
    List<Edge> edges =
        graph.edges().stream().map(edge -> new Edge(edge.from(), edge.to(), 1)).toList();
    return new Graph(graph.vertices(), edges, graph.allowsStay());
  }

  @Test
  void parksWithoutAHorizonAndAtAnyTauWheneverOneLongModelCan() {
    int parked = 0;
    int problems = 150 * SCALE;
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(seed);
      Scenario scenario =
          randomScenario(random, 2, () -> randomGraph(random, 6), RandomFormulas::withoutInnerNext);
      int tau = random.nextInt(3);
      Effort ample = new Effort(Solver.automatic(Deadline.after(60)), Long.MAX_VALUE);
      if (ample
          .attempt(
              new IndividualEncoding(new GraphTeam(scenario, tau)), new Lasso(15, 16), 1, 100_000)
          .isPresent()) {
        parked++;
        assertThat(RestingPlaces.mayPark(new GraphTeam(scenario, tau), Deadline.after(60)))
            .isTrue();
        assertThat(parkedAt(found(scenario, Map.of("tau", tau)))).as("seed %d", seed).isPresent();
      }
    }
    assertThat(parked).isGreaterThan(problems / 5);
  }

  @Test
  void theLapIsTheShortestThatBruteForceFinds() {
    int patrols = 0;
    int proven = 0;
    for (int seed = 0; seed < 150 * SCALE; seed++) {
      Random random = new Random(seed);
      Graph world = randomGraph(random, 5);
      if (world.labels().size() < 2) {
        continue;
      }
      Scenario scenario = team(world, "v0").require("patrol", "G F (a & !b) & G F b").build();
      if (Problems.plan(scenario, Map.of("horizon", 7)) instanceof PlanOutcome.Found found) {
        patrols++;
        assertThat(IntStream.range(1, found.plan().period()))
            .as("seed %d", seed)
            .noneMatch(period -> BruteForce.hasPlan(scenario, new Lasso(7 - period, 7)));
      }
      // A tight horizon may rule out a shorter lap, which is then no proof.
      if (Problems.plan(scenario, Map.of("horizon", 4)) instanceof PlanOutcome.Found tight
          && tight.plan().facts().get("provenShortest").equals(true)) {
        proven++;
        assertThat(IntStream.range(1, tight.plan().period()))
            .as("seed %d", seed)
            .noneMatch(period -> BruteForce.hasPlan(scenario, new Lasso(4, 4 + period)));
      }
    }
    assertThat(patrols).isGreaterThan(20);
    assertThat(proven).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "individual", "grid", "regions", "squads"})
  void aDeliveryEndsOnArrival(String encoding) {
    Scenario scenario = team(grid("......b", true), "0,0").require("delivery", "[F b, 1]").build();
    for (int tau = 0; tau <= 2; tau++) {
      assertThat(found(scenario, Map.of("encoding", encoding, "tau", tau)).prefix()).isEqualTo(6);
      assertThat(parkedAt(found(scenario, Map.of("encoding", encoding, "tau", tau, "horizon", 30))))
          .hasValue(6);
    }
  }

  @Test
  void aSwarmAndATeamOnALargeMapParkToo() {
    Graph hall = grid(("a" + ".".repeat(38) + "b ").repeat(30).trim(), true);
    String[] few = IntStream.range(0, 8).mapToObj(y -> "20," + y).toArray(String[]::new);
    String[] many = Collections.nCopies(300, "20,0").toArray(String[]::new);
    for (String[] starts : List.of(few, many)) {
      Scenario scenario =
          team(hall, starts)
              .avoidsCollisions(starts == few)
              .require("delivery", "[F a, N] & G F [b, N/2]")
              .build();
      Plan plan = found(scenario, Map.of("tau", 1));
      assertThat(parkedAt(plan)).isPresent();
      assertThat(MissionCheck.failures(scenario, plan)).isEmpty();
    }
  }

  @Test
  void aLongHorizonDoesNotLengthenTheLap() {
    Scenario scenario = team(grid("a....b", true), "2,0").require("q", "G F a & G F b").build();
    assertThat(found(scenario, Map.of("horizon", 60)).period()).isEqualTo(2 * 5);
  }

  @Test
  void aLapIsNotCalledShortestIfALongerPrefixLeadsToAShorterOne() {
    Scenario scenario =
        team(grid("a..b......ab", true), "0,0").require("q", "G F a & G F b").build();
    Plan near = found(scenario, Map.of("horizon", 6));
    assertThat(near.period()).isEqualTo(2 * 3);
    assertThat(near.facts()).containsEntry("provenShortest", false);
  }

  @Test
  void saysWhenAPlanIsTooLargeToShorten() {
    String[] starts = Collections.nCopies(600, "1,0").toArray(String[]::new);
    Scenario scenario = team(grid("a.b", true), starts).require("q", "[G F a & G F b, N]").build();
    PlannerSettings squads = new PlannerSettings("counting", Map.of("encoding", "squads"));
    List<String> notices = new ArrayList<>();
    PlanOutcome outcome =
        new CountingPlanner().plan(new PlanningProblem(scenario, squads, notices::add));
    assertThat(((PlanOutcome.Found) outcome).plan().facts()).containsEntry("encoding", "squads");
    assertThat(notices).singleElement().asString().contains("too large to be shortened");
  }

  @Test
  void saysWhenOnlyALargerHorizonCouldPark() {
    Scenario scenario =
        team(grid("ab...c", true), "0,0").require("q", "(G F a & G F b) | F c").build();
    List<String> notices = new ArrayList<>();
    PlannerSettings settings = new PlannerSettings("counting", Map.of("horizon", 5));
    new CountingPlanner().plan(new PlanningProblem(scenario, settings, notices::add));
    assertThat(notices).singleElement().asString().contains("parks within horizon 5");
    assertThat(parkedAt(found(scenario, Map.of()))).hasValue(5);
  }

  @Test
  void aPatrolIsKnownNotToParkWithoutASearch() {
    for (String mission :
        List.of("[G F a & G F b, 1]", "G F [a, 2] & G F [b, 1]", "G F a & G (a -> F !a)")) {
      Scenario scenario = team(grid("a.b", true), "1,0", "1,0").require("q", mission).build();
      assertThat(RestingPlaces.mayPark(new GraphTeam(scenario, 0), Deadline.after(60))).isFalse();
    }
  }

  /** The step after the last move, if the period is 1 and has none. */
  private static OptionalInt parkedAt(Plan plan) {
    int last = 0;
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      for (int step = 0; step < plan.routes().get(robot).steps().size(); step++) {
        if (!plan.stepAt(robot, step).vertex().equals(plan.stepAt(robot, step + 1).vertex())) {
          last = Math.max(last, step + 1);
        }
      }
    }
    return plan.period() == 1 && last <= plan.prefix() ? OptionalInt.of(last) : OptionalInt.empty();
  }
}
