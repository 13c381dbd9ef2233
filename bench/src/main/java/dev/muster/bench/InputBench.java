package dev.muster.bench;

import dev.muster.Plans;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.world.Grid;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reading: how fast large input loads, and how fast input past a limit is refused. */
public final class InputBench implements Suite {
  private static final String HEAP = "256m";
  private static final int WIDTH = 100;
  private static final int LOGGING_ROBOTS = 100;
  private static final String REST = "mission: \"true\"\nplanner: counting\n";
  private static final String ONE_ROBOT = "robots: [{name: r, start: \"0,0\"}]\n" + REST;

  @Override
  public String name() {
    return "input";
  }

  @Override
  public void run(Bench bench) {
    bench.table("muster check, whole process, 256 MB of heap", "Input", "Time", "Exit code");
    check(bench, "one robot", grid(2) + ONE_ROBOT);
    check(bench, "10,000 robots", grid(WIDTH) + team(10_000) + REST);
    check(
        bench,
        "a plan of 5,000 robots and 100 steps",
        grid(WIDTH) + team(5000) + REST,
        bench.write("large.plan.json", Plans.toJson(parked(5000, 100))));
    check(bench, "1,000 robots with own goals, 300 steps", FleetPlan.toGoals(300));
    check(
        bench, "1,000 robots, prefix 800 and period 800", FleetPlan.onRings(800, 800, ring -> 800));
    check(
        bench,
        "1,000 robots on rings of 20 lengths, period 2",
        FleetPlan.onRings(300, 2, ring -> 314 + 6 * ring));
    check(bench, "past the file size", "#".repeat(9_000_000));
    check(bench, "past the nesting", "a: " + "[".repeat(1_000_000));
    check(bench, "past the values", "a: [" + "1,".repeat(1_000_000) + "]");
    check(bench, "past the values, by aliases", doublingAliases());
    check(bench, "past the cells", grid(2000) + ONE_ROBOT);
    check(bench, "past the robots", grid(2) + ONE_ROBOT.replace("r,", "r, count: 1000000000,"));
    check(
        bench, "past the formula depth", grid(2) + ONE_ROBOT.replace("true", "(".repeat(100_000)));
    check(bench, "past the runs", grid(2) + ONE_ROBOT + "simulation: {runs: 1e12}");
    logs(bench);
  }

  private static void logs(Bench bench) {
    bench.table(
        "muster monitor, whole process, 128 MB of heap", "A million rows", "Time", "Exit code");
    Path scenario = bench.write("log.yaml", grid(WIDTH) + team(LOGGING_ROBOTS) + REST);
    Path plan = bench.write("log.plan.json", Plans.toJson(parked(LOGGING_ROBOTS, 1)));
    Instant start = Instant.parse("2026-03-02T08:00:00Z");
    List<String> numbers = rows((robot, step) -> step + ",r" + robot + "," + step);
    Map<String, String> logs = new LinkedHashMap<>();
    logs.put("CSV", String.join("\n", numbers));
    Collections.shuffle(numbers, new Random(1));
    logs.put("CSV, shuffled", String.join("\n", numbers));
    logs.put(
        "a JSON array with dates",
        rows(
                (robot, step) ->
                    "{\"time\": \"%s\", \"robot\": \"r%s\", \"step\": %s}"
                        .formatted(start.plusSeconds(step), robot, step))
            .stream()
            .collect(Collectors.joining(",", "[", "]")));
    for (Map.Entry<String, String> log : logs.entrySet()) {
      Path file = bench.write("log.txt", log.getValue());
      bench.processRow(bench.muster("128m", "monitor", scenario, plan, file), log.getKey());
    }
  }

  private static List<String> rows(BiFunction<Integer, Integer, String> row) {
    return IntStream.range(0, 1_000_000)
        .mapToObj(i -> row.apply(i % LOGGING_ROBOTS, i / LOGGING_ROBOTS))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void check(Bench bench, String title, String scenario, Path... plan) {
    Stream<Object> command = Stream.of("check", bench.write("input.yaml", scenario));
    bench.processRow(bench.muster(HEAP, Stream.concat(command, Stream.of(plan)).toArray()), title);
  }

  private static void check(Bench bench, String title, FleetPlan fleet) {
    check(
        bench, title, fleet.scenario(), bench.write("large.plan.json", Plans.toJson(fleet.plan())));
  }

  private static String grid(int side) {
    return "world:\n  grid: |\n" + ("    " + ".".repeat(side) + "\n").repeat(side);
  }

  private static String cell(int robot) {
    return Grid.cellName(robot % WIDTH, robot / WIDTH);
  }

  private static String team(int robots) {
    return IntStream.range(0, robots)
        .mapToObj(robot -> "- {name: r" + robot + ", start: \"" + cell(robot) + "\"}\n")
        .collect(Collectors.joining("", "robots:\n", ""));
  }

  private static Plan parked(int robots, int steps) {
    List<Route> routes =
        IntStream.range(0, robots)
            .mapToObj(
                robot ->
                    new Route("r" + robot, Collections.nCopies(steps, Step.at(cell(robot), 1))))
            .toList();
    return new Plan(0, steps, routes, Map.of());
  }

  private static String doublingAliases() {
    return IntStream.range(0, 60)
        .mapToObj(level -> "- &a%s [*a%s, *a%s]\n".formatted(level + 1, level, level))
        .collect(Collectors.joining("", "- &a0 x\n", ""));
  }
}
