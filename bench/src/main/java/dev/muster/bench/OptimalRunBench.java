package dev.muster.bench;

import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.unstable.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The case studies and the patrol grids of Ulusoy et al., each as a whole {@code muster plan}. */
public final class OptimalRunBench implements Suite {
  private static final String UPLOADS =
      "G (r1gather -> X (!r1gather U r1upload)) & G (r2gather -> X (!r2gather U r2upload))";
  private static final String JOINT = "r1gather & r2gather";
  private static final String ASSIGNED = "r1gather4 & r2gather2";
  private static final String APART =
      IntStream.rangeClosed(1, 4)
          .mapToObj(place -> " & G !(r1gather%s & r2gather%s)".formatted(place, place))
          .collect(Collectors.joining());

  private record Study(String mission, String task, String paper, int targetSeconds) {}

  private static final List<Study> STUDIES =
      List.of(
          new Study(UPLOADS, "gather", "1,946 s", 3),
          new Study(UPLOADS + " & G (gather -> " + JOINT + ")", JOINT, "26 s", 2),
          new Study(UPLOADS + " & G (gather -> " + JOINT + ")" + APART, JOINT, "47 s", 2),
          new Study(UPLOADS + " & G (gather -> " + ASSIGNED + ")", ASSIGNED, "20 s", 2),
          new Study("GF gather1 & GF gather2 & GF gather3 & GF gather4", "gather", "1,404 s", 3));

  @Override
  public String name() {
    return "optimal-run";
  }

  @Override
  public void run(Bench bench) {
    bench.table(
        "Optimal runs, whole process, 2 GB of heap",
        "Case",
        "Team states",
        "Cost",
        "Bound",
        "Paper",
        "Target",
        "Time");
    Optional<Path> first = bench.data("lomap/robot_1.yaml");
    Optional<Path> second = bench.data("lomap/robot_2.yaml");
    boolean hasRoads = first.isPresent() && second.isPresent();
    for (int index = 0; hasRoads && index < STUDIES.size(); index++) {
      Study study = STUDIES.get(index);
      String scenario = roadNetwork(study, first.orElseThrow(), second.orElseThrow());
      measure(bench, "case study " + (index + 1), scenario, study.paper(), study.targetSeconds());
    }
    measure(bench, "13×13 grid, 2 robots", patrol(13, 2), "345 s", 2);
    measure(bench, "3×3 grid, 5 robots", patrol(3, 5), "301,734 s", 5);
    measure(bench, "3×3 grid, 8 robots", patrol(3, 8), "not reached", 30);
    if (!hasRoads) {
      bench.note(
          "The case studies were skipped: --data has no lomap/robot_1.yaml and robot_2.yaml.");
    }
  }

  private static void measure(Bench bench, String name, String scenario, String paper, int target) {
    Path file = bench.write("optimal.yaml", scenario);
    Path out = bench.scratch("optimal.plan.json");
    Bench.Timed<Bench.Exit> timed = bench.muster("2g", "plan", file, "--out", out);
    if (timed.value().code() != 0) {
      bench.row(name, "", "", "", paper, target + " s", "exit code " + timed.value().code());
      return;
    }
    Plan plan = Plans.read(out, Scenarios.load(file));
    bench.row(
        name,
        Numbers.grouped((long) plan.numericFact("teamStates").orElseThrow()),
        Numbers.exact(plan.numericFact("cost").orElseThrow()),
        Numbers.exact(plan.numericFact("bound").orElseThrow()),
        paper,
        target + " s",
        timed.time());
  }

  private static String roadNetwork(Study study, Path first, Path second) {
    return """
        robots:
          - {name: r1, lomap: '%s'}
          - {name: r2, lomap: '%s'}
        timing: {deviation: [0.98, 1.04]}
        planner: {name: optimal-run, optimize: "%s"}
        mission: "%s"
        """
        .formatted(
            first.toString().replace("'", "''"),
            second.toString().replace("'", "''"),
            study.task(),
            study.mission());
  }

  private static String patrol(int side, int robots) {
    return """
        world: {grid: "%s", stay: false, regions: {patrol: [[0, 0, 0, 0]]}}
        robots: [{name: r, start: "%s,%s", count: %s}]
        mission: G F patrol
        planner: {name: optimal-run, optimize: patrol}
        """
        .formatted((".".repeat(side) + "\\n").repeat(side), side / 2, side / 2, robots);
  }
}
