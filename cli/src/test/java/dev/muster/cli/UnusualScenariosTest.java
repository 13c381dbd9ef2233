package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that is legal, but far from the bundled scenarios. */
class UnusualScenariosTest {
  private static final String TWO_PLACES =
      "world: {vertices: {a: {labels: [p]}, b: {labels: [q]}}, edges: [[a, b, %s]]}\n";

  @TempDir Path directory;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Path scenario(double edgeTime, String rest) throws IOException {
    return write(
        "scenario.yaml", TWO_PLACES.formatted(edgeTime) + rest + "simulation: {runs: 5}\n");
  }

  private JsonNode strategy(Path scenario, String name) throws IOException {
    return Muster.run(
            "run", scenario, "--strategy", name, "--out", directory.resolve("out"), "--json")
        .json()
        .at("/strategies/0");
  }

  /** A plan in which each robot visits these vertices, a time unit apart. */
  private void plan(String name, int prefix, int period, String robot, String vertices)
      throws IOException {
    String steps =
        vertices
            .chars()
            .mapToObj(vertex -> "{\"at\": \"%c\", \"duration\": 1}".formatted(vertex))
            .collect(Collectors.joining(","));
    write(
        name,
        "{\"prefix\": %s, \"period\": %s, \"robots\": [{\"name\": \"%s\", \"steps\": [%s]}]}"
            .formatted(prefix, period, robot, steps));
  }

  @Test
  void aLongTimetableDoesNotDriftOffItsTicks() throws IOException {
    Path file =
        scenario(
            80,
            """
        robots: [{name: r, start: a}]
        tick: 86.4
        mission: "G[0,51840) !q & F[51840,51840] q"
        planner: catl
        """);
    assertThat(strategy(file, "robust").get("ok").asInt()).isEqualTo(5);
  }

  @Test
  void replanningLosesNoTickThatIsARecurringDecimal() throws IOException {
    // In hours. r is lost in the first minute; s needs five, and has until the sixth.
    Path file =
        scenario(
            0.08,
            """
        robots: [{name: r, start: b}, {name: s, start: a}]
        tick: 0.016666666666666666
        mission: "F[0.1,0.10000000000000002] q"
        planner: {name: catl, robust: false, replanDelay: 0}
        failures: {at: [{robot: r, time: 0.01}]}
        """);
    assertThat(strategy(file, "replanning").get("ok").asInt()).isEqualTo(5);
  }

  @Test
  void replanningLateInALongTimetableKeepsThePast() throws IOException {
    // r fails at tick 150, and the task is at tick 151.
    Path file =
        scenario(
            3000,
            """
        robots: [{name: r, start: b}, {name: s, start: a}]
        tick: 3600.1
        mission: "F[5.436e5,5.4362e5] q"
        planner: {name: catl, robust: false, replanDelay: 0}
        failures: {at: [{robot: r, time: 540015}]}
        """);
    assertThat(strategy(file, "replanning").get("ok").asInt()).isEqualTo(5);
  }

  @Test
  void anOptimalRunTakesVeryShortEdges() throws IOException {
    Path file =
        scenario(
            20.0 / 86_400,
            "robots: [{name: r, start: a}]\nmission: G F q\nplanner: {name: optimal-run, optimize: p}\n");
    assertThat(
            Muster.run("plan", file, "--set", "world.stay=false")
                .json()
                .at("/facts/cost")
                .asDouble())
        .isCloseTo(40.0 / 86_400, within(1e-12));
  }

  @Test
  void aLongChainOfEquivalencesIsJudged() throws IOException {
    plan("plan.json", 0, 1, "r", "a");
    // With p true and q false, each further "p <-> q <->" turns the value over.
    Path file =
        scenario(
            1,
            "robots: [{name: r, start: a}]\nplanner: {name: file, path: plan.json}\nmission: "
                + "p <-> q <-> ".repeat(30)
                + "p\n");
    assertThat(strategy(file, "naive").get("ok").asInt()).isEqualTo(5);
  }

  @Test
  void aRouteOfManyLapsIsNotGuaranteedToMeetDeadlinesInLaps() throws IOException {
    Path file =
        scenario(
            1,
            "robots: [{name: r, start: a}]\nmission: G F p\nplanner: {name: file, path: plan.json}\n");
    plan("plan.json", 0, 1, "r", "abbb");
    assertThat(strategy(file, "lockstep").get("guarantee").asText()).isEmpty();
    plan("plan.json", 0, 4, "r", "abbb");
    assertThat(strategy(file, "lockstep").get("guarantee").asText()).isNotEmpty();
  }

  @Test
  void plansThatEndParkedAreComparedByTheirCompletionTime() throws IOException {
    plan("slow.json", 9, 1, "r", "aaaaaaaaab");
    plan("fast.json", 1, 1, "r", "ab");
    Path file =
        scenario(
            1,
            """
        robots: [{name: r, start: a}]
        mission: F q
        planner: {name: file, path: slow.json}
        strategies:
          slow: {execution: free}
          "fast, direct": {planner: {path: fast.json}, execution: free}
        """);
    assertThat(
            Muster.run(
                    "run",
                    file,
                    "--strategy",
                    "slow",
                    "--strategy",
                    "fast, direct",
                    "--out",
                    directory.resolve("out"))
                .expect(0)
                .out())
        .contains("fast, direct cost least, with a completion time of 1 against 9");
  }

  @Test
  void aCampaignDoesNotRemoveThePlanThatItReads() throws IOException {
    Path out = directory.resolve("out");
    Muster.run("run", "two-robots", "--runs", 5, "--out", out).expect(0);
    Path plan = out.resolve("plans/periodic.plan.json");
    Muster.run(
            "run",
            "two-robots",
            "--set",
            "planner.name=file",
            "--set",
            "planner.path=" + plan,
            "--out",
            out)
        .expectRefusal("would replace");
    assertThat(plan).exists();
  }

  @Test
  void aNumericNameComesBeforeAPosition() throws IOException {
    Path file =
        scenario(
            1,
            "robots: [{name: 1, start: a}, {name: 2, start: a}]\nmission: F p\nplanner: counting\n");
    assertThat(
            Muster.run("plan", file, "--set", "robots.1.start=b")
                .json()
                .at("/robots/0/steps/0/at")
                .asText())
        .isEqualTo("b");
    assertThat(
            Muster.run("plan", file, "--set", "robots[1].start=b")
                .json()
                .at("/robots/1/steps/0/at")
                .asText())
        .isEqualTo("b");
  }

  @Test
  void aLogMayKeepAccentsApartFromTheirLetters() throws IOException {
    plan("plan.json", 1, 1, "Zoé", "ab");
    Path file = scenario(1, "robots: [{name: Zoé, start: a}]\nmission: F q\nplanner: counting\n");
    Path log = write("log.csv", Normalizer.normalize("1,Zoé,1\n", Normalizer.Form.NFD));
    assertThat(Muster.run("monitor", file, directory.resolve("plan.json"), log).expect(0).out())
        .contains("satisfied");
  }

  @Test
  void aLogTellsALateStartAndASilentRobotFromSlowTravel() throws IOException {
    Path plan =
        write(
            "plan.json",
            """
        {"prefix": 0, "period": 1, "robots": [
          {"name": "r1", "steps": [{"at": "a", "duration": 1}]},
          {"name": "r2", "steps": [{"at": "a", "duration": 1}]}]}
        """);
    Path file =
        scenario(1, "robots: [{name: r, start: a, count: 2}]\nmission: G p\nplanner: counting\n");
    Path log = write("log.csv", "0,r1,0\n30,r2,0\n31.5,r2,1\n32.5,r2,2\n33.5,r2,3\n");
    Muster judged = Muster.run("monitor", file, plan, log).expect(0);
    assertThat(judged.out()).contains("r2  deviation: [1, 1.5]");
    assertThat(judged.err()).contains("r1 ended more than two laps behind");
  }

  @Test
  void robotsThatArriveTogetherStillDoAfterManyLaps() throws IOException {
    write(
        "plan.json",
        """
        {"prefix": 0, "period": 1, "robots": [
          {"name": "r1", "steps": [{"at": "a", "duration": 1200.1}, {"at": "c", "duration": 1200.1}, {"at": "c", "duration": 1200.1}]},
          {"name": "r2", "steps": [{"at": "b", "duration": 3600.3}]}]}
        """);
    Path file =
        write(
            "scenario.yaml",
            """
        world: {vertices: {a: {labels: [p]}, b: {labels: [q]}, c: {}}, edges: [[a, c]]}
        robots: [{name: r1, start: a}, {name: r2, start: b}]
        observe: event
        mission: G (p <-> q)
        planner: {name: file, path: plan.json}
        simulation: {runs: 1, laps: 200}
        """);
    assertThat(strategy(file, "naive").get("ok").asInt()).isEqualTo(1);
  }

  @Test
  void aDeadlockSurvivesInLogs() throws IOException {
    Path plan =
        write(
            "plan.json",
            """
        {"prefix": 1, "period": 1, "robots": [
          {"name": "r1", "steps": [{"at": "a", "duration": 1}, {"at": "a", "duration": 1, "wait": [{"robot": "r2", "offset": 1}]}]},
          {"name": "r2", "steps": [{"at": "a", "duration": 1}, {"at": "a", "duration": 1, "wait": [{"robot": "r1", "offset": 1}]}]}]}
        """);
    Path file =
        scenario(
            1,
            """
        robots: [{name: r, start: a, count: 2}]
        mission: G p
        planner: {name: file, path: plan.json}
        strategies: {own: {execution: waits}}
        """);
    Path log = write("log.csv", Muster.run("replay", file, "--csv").expect(0).out());
    assertThat(Muster.run("monitor", file, plan, log).expect(1).out()).contains("deadlocked");
    Path found = directory.resolve("found.csv");
    Muster.run("verify", file, plan, "--counterexample", found).expect(1);
    assertThat(Muster.run("replay", file, "--plan", plan, "--log", found).expect(0).out())
        .contains("It is not ok", "deadlocked");
  }
}
