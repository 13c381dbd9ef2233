package dev.muster.planner.internal.counting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.discrete.team.PathsCost;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the user gets, and is told, where path finding and the solver both have a go. */
class MethodChoiceTest {
  private static final int SCALE = Integer.getInteger("muster.scale", 1);

  private final List<String> notices = new ArrayList<>();

  @Test
  void aHorizonThatIsTooShortNamesTheShortestPlanKnown() {
    Scenario scenario =
        inRooms(12).avoidsCollisions(true).require("ends", "F G [a, 6] & F G [b, 6]").build();
    Plan known = Problems.found(scenario, Map.of("effort", 0, "encoding", "mapf"));

    PlanOutcome outcome = plan(scenario, Map.of("effort", 0, "horizon", 4));

    assertThat(outcome).isInstanceOf(PlanOutcome.Impossible.class);
    assertThat(notices)
        .singleElement()
        .asString()
        .startsWith("There is a plan of " + (known.prefix() + known.period()) + " steps.");
  }

  @Test
  void whatTheSolverPlansIsPlannedAndCostsItNoLessThanTheLowerBound() {
    int bounded = 0;
    for (int seed = 0; seed < 20 * SCALE; seed++) {
      Random random = new Random(seed);
      Scenario scenario =
          Problems.randomScenario(
              random, 2 + random.nextInt(2), () -> Problems.randomGraph(random, 5), all -> all);
      if (Problems.plan(scenario, Map.of("encoding", "individual", "horizon", 8))
          instanceof PlanOutcome.Found solved) {
        Plan plan = Problems.found(scenario, Map.of());
        Problems.assertValid(scenario, plan);
        PathsCost theirs = PathsCost.of(solved.plan());
        double bound = plan.numericFact(Plan.LOWER_BOUND).orElse(0);
        if (theirs.parked() == PathsCost.of(plan).parked()) {
          assertThat(theirs.time() + 1e-9).as("seed %d", seed).isGreaterThanOrEqualTo(bound);
          bounded++;
        }
      }
    }

    assertThat(bounded).isGreaterThan(2);
  }

  @Test
  void aTeamOfWhichOnlySomeHaveGoalsGetsALowerBound() {
    Graph world = Problems.grid("..... .....", true);
    List<Robot> robots =
        List.of(
            new Robot("r1", world.withGoal(world.indexOf("4,0")), "0,0", Set.of(), Deviation.NONE),
            new Robot("r2", world, "2,1", Set.of(), Deviation.NONE));
    Scenario scenario =
        Problems.team(world, "0,0").robots(robots).require("arrive", "[F G goal, 1]").build();

    assertThat(Problems.found(scenario, Map.of()).numericFact(Plan.LOWER_BOUND)).hasValue(4);
  }

  /** Nine rooms with doors, and robots strewn over the unlabelled cells. */
  private static Scenario.Builder inRooms(int robots) {
    String closed = ".....#.....#..... ";
    String open = "................. ";
    String wall = "##.#####.#####.## ";
    String top = "aaa..#.....#..ccc ".repeat(2) + "aaa...........ccc " + closed.repeat(2);
    String middle = closed.repeat(2) + open + closed.repeat(2);
    String bottom = closed.repeat(2) + "..............bbb " + ".....#.....#..bbb ".repeat(2);
    Graph world = Problems.grid((top + wall + middle + wall + bottom).trim(), true);
    List<String> free =
        new ArrayList<>(
            world.vertices().stream().filter(v -> v.labels().isEmpty()).map(Vertex::name).toList());
    Collections.shuffle(free, new Random(1));
    return Problems.team(world, free.subList(0, robots).toArray(String[]::new));
  }

  private PlanOutcome plan(Scenario scenario, Map<String, Object> options) {
    PlannerSettings settings = new PlannerSettings("counting", options);
    return new CountingPlanner().plan(new PlanningProblem(scenario, settings, notices::add));
  }
}
