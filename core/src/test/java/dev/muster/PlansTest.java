package dev.muster;

import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.ROAD_PLAN;
import static dev.muster.Samples.edit;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.parse;
import static dev.muster.Samples.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.muster.error.Problem;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.world.Point;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlansTest {
  private final Scenario road = parse(ROAD);

  private Plan read(String json) {
    return Plans.parse(json, "road.plan.json", road);
  }

  @Test
  void everyPartIsReadAndRoutesTakeTheScenariosOrder() {
    Route first =
        new Route(
            "r1",
            List.of(
                Step.at("a", 1).withControl("left \"now\""),
                Step.at("a", 0.5)
                    .withPath(
                        List.of(
                            new Waypoint(0, new Point(1, 2)), new Waypoint(0.5, new Point(3, -4)))),
                Step.between("a", "b", 0.5, 1.5),
                Step.at("b", 1),
                Step.at("b", 2)));
    Route second =
        new Route(
            "r2",
            List.of(
                Step.at("c", 1),
                Step.at("c", 0.5).withWaits(List.of(new Wait("r1", -1))),
                Step.at("c", 1).withSlack(0.25)));
    assertThat(read(ROAD_PLAN))
        .isEqualTo(
            new Plan(1, 2, List.of(first, second), Map.of("tau", 1, "cost", 2.5, "optimal", true)));
  }

  @Test
  void aWrittenPlanHasOneStepOnEachLineAndReadsBackEqual(@TempDir Path folder) throws IOException {
    Plan plan = read(ROAD_PLAN).withFact("note", "é\n\\").withFact("states", 1L << 40);
    String json = Plans.toJson(plan);
    assertThat(json.lines().filter(line -> line.contains("duration"))).hasSize(8);
    Path file = folder.resolve("plan.json");
    Files.writeString(file, json.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Plans.read(file, road)).isEqualTo(plan);
  }

  @Test
  void aCellMayBeWrittenInAnyOfItsForms() {
    Scenario site =
        parse(
            "{world: {grid: ..}, robots: [{name: 1, start: [0, 0]}], mission: true, planner: toy}");
    String json =
        """
        {"prefix": 0, "period": 2, "robots": [{"name": 1, "steps": [
          {"at": [0, 0], "duration": 1}, {"at": "1, 0", "duration": 1}]}]}
        """;
    assertThat(Plans.parse(json, "plan", site).routes().get(0).steps())
        .containsExactly(Step.at("0,0", 1), Step.at("1,0", 1));
  }

  /** The text to replace, its replacement, the line of the error, and what it says. */
  static Stream<Arguments> mistakes() {
    String lastOfR2 = "{\"at\": \"c\", \"duration\": 1, \"slack\": 0.25}";
    return Stream.of(
        arguments(
            "\"at\": \"b\", \"duration\": 2",
            "\"at\": \"c\", \"duration\": 2",
            12,
            "going on at step 1 after its last, r1 jumps from c to a"),
        arguments(
            "\"at\": \"b\", \"duration\": 2",
            "\"at\": \"b\", \"duration\": 1.9",
            12,
            "The edge takes 2"),
        arguments("\"duration\": 1.5", "\"duration\": 1.4", 10, "gets from a to b in 1.9"),
        arguments("\"elapsed\": 0.5", "\"elapsed\": 0.75", 9, "on a -> b for 0.5"),
        arguments(
            "\"at\": \"b\", \"duration\": 1",
            "\"at\": \"c\", \"duration\": 1",
            10,
            "jumps from a -> b to c"),
        arguments("\"at\": \"c\"", "\"at\": \"b\"", 4, "r2 starts at c, not at b"),
        arguments("\"at\": \"c\"", "\"at\": \"d\"", 4, "no vertex is called \"d\""),
        arguments("\"duration\": 1}", "\"duration\": 0}", 4, "not positive"),
        arguments("\"duration\": 1}", "\"duration\": 1,5}", 4, "decimal comma"),
        arguments("\"duration\": 1}", "\"duratoin\": 1}", 4, "Did you mean \"duration\"?"),
        arguments("\"duration\": 1}", "\"duration\": 1, \"at\": \"c\"}", 4, "duplicate key"),
        arguments(", \"duration\": 1}", "}", 4, "\"duration\" is missing"),
        arguments("\"duration\": 1},", "\"duration\": 1}", 5, "not valid JSON"),
        arguments("\"robot\": \"r1\"", "\"robot\": \"r3\"", 5, "no robot \"r3\""),
        arguments("\"slack\": 0.25", "\"slack\": -1", 6, "negative"),
        arguments("[0.5, 3, -4]", "[1.5, 3, -4]", 9, "out of order"),
        arguments(lastOfR2, lastOfR2 + ", " + lastOfR2, 3, "r2 has 4 steps"),
        arguments("\"name\": \"r2\"", "\"name\": \"R2\"", 3, "Did you mean \"r2\"?"),
        arguments("\"period\": 2", "\"period\": 0", 1, "too small"),
        arguments("\"tau\": 1", "\"tau\": -1", 1, "not a number of steps"),
        arguments("\"format\": 1", "\"format\": 2", 1, "reads format 1"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void oneMistakeGivesOneErrorOnItsLine(String part, String typed, int line, String message) {
    assertThat(onlyProblem(() -> read(edit(ROAD_PLAN, part, typed))).toString())
        .startsWith("road.plan.json:" + line + ":")
        .contains(message);
  }

  @Test
  void eachRobotNeedsExactlyOneRoute() {
    Plan plan = read(ROAD_PLAN);
    Plan twice = plan.withRoutes(List.of(plan.routes().get(0), plan.routes().get(0)));
    assertThat(problems(() -> WorldCheck.check(road, twice)))
        .extracting(Problem::cause)
        .containsExactly("r1 has two routes", "there is no route for r2");
  }

  @Test
  void aStayNeedsAWorldThatAllowsItOrAnEdgeOfItsOwn() {
    String restless = edit(ROAD, "world:", "world:\n  stay: false");
    assertThat(problems(() -> Plans.parse(ROAD_PLAN, "plan", parse(restless))))
        .hasSize(5)
        .allMatch(problem -> problem.cause().contains("stays at"));
    Scenario looped = parse(edit(restless, "[b, c]", "[a, a], [b, b], [c, c, 0.5]"));
    assertThat(Plans.parse(ROAD_PLAN, "plan", looped)).isEqualTo(read(ROAD_PLAN));
  }
}
