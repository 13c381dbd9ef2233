package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Losing robots frees none of the others from an order that a synchronized plan needs. */
class SynchronizedLossesTest {
  private static final int SIDE = 4;
  private static final int ROBOTS = 8;
  private static final int STEPS = 14;

  @TempDir Path folder;

  /** The cells at each time. Robots move in turn, each to a cell that is free by then. */
  private static List<List<Integer>> traffic(Random random) {
    List<Integer> cells = new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());
    Collections.shuffle(cells, random);
    List<Integer> now = new ArrayList<>(cells.subList(0, ROBOTS));
    List<List<Integer>> times = new ArrayList<>();
    while (times.size() < STEPS) {
      times.add(List.copyOf(now));
      for (int robot = 0; robot < ROBOTS; robot++) {
        Collections.shuffle(cells, random);
        int from = now.get(robot);
        now.set(
            robot,
            cells.stream()
                .filter(
                    to ->
                        Math.abs(to % SIDE - from % SIDE) + Math.abs(to / SIDE - from / SIDE) == 1)
                .filter(to -> !now.contains(to))
                .findFirst()
                .orElse(from));
      }
    }
    return times;
  }

  /** agent2 is held for agent1, which waits for agent0. That hold cannot replace its own wait. */
  @Test
  void aLimitOutlastsTheRobotThatWasToHandItOn() throws IOException {
    Files.writeString(
        folder.resolve("paths.txt"),
        """
        0:(0,0),(0,2),(2,3),
        1:(1,0),(1,2),(2,3),
        2:(1,0),(2,2),(2,3),
        3:(1,0),(3,2),(2,2),
        4:(1,0),(3,2),(2,1),
        """);
    Path site =
        Files.writeString(
            folder.resolve("site.yaml"),
            """
            world: {grid: "a...\\n..a.\\n.a..\\n....", legend: {a: zone}}
            radius: 0.2
            planner: {name: file, path: paths.txt}
            mission: "G ![zone, 2]"
            timing: {stalls: {at: [{robot: agent0, time: 0.1, duration: 20}]}}
            failures: {at: [{robot: agent1, time: 0.5}]}
            simulation: {runs: 2}
            """);
    Muster run =
        Muster.run("run", site, "--strategy", "synchronized", "--out", folder.resolve("out"));
    assertThat(run.expect(0).out()).contains("synchronized kept the mission in");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "radius: 0.2",
        "network: {latency: [0.1, 2]}",
        "radius: 0.3\nnetwork: {latency: [0.1, 2], topology: hub}"
      })
  void nobodyCollidesOrBreaksALimit(String more) throws IOException {
    Random random = new Random(more.hashCode());
    for (int trial = 0; trial < Integer.getInteger("trials", 2); trial++) {
      List<List<Integer>> times = traffic(random);
      StringBuilder solution = new StringBuilder();
      for (int time = 0; time < STEPS; time++) {
        solution.append(time).append(':');
        times
            .get(time)
            .forEach(cell -> solution.append("(%d,%d),".formatted(cell % SIDE, cell / SIDE)));
        solution.append('\n');
      }
      Files.writeString(folder.resolve("paths.txt"), solution);
      long most =
          times.stream()
              .mapToLong(cells -> cells.stream().filter(cell -> cell % SIDE < 2).count())
              .max()
              .orElseThrow();
      Path site =
          Files.writeString(
              folder.resolve("site.yaml"),
              """
              world: {grid: "....\\n....\\n....\\n....", regions: {west: [[0, 0, 1, 3]]}}
              planner: {name: file, path: paths.txt}
              mission: "G ![west, %d]"
              timing: {deviation: [0.5, 2], stalls: {probability: 0.1, duration: [5, 20]}}
              failures: {probability: 0.4}
              simulation: {runs: 100}
              %s
              """
                  .formatted(most + 1, more));
      Muster run =
          Muster.run(
              "run", site, "--strategy", "synchronized", "--out", folder.resolve("out" + trial));
      assertThat(run.expect(0).out())
          .as(solution.toString())
          .contains("kept the mission in all 100 runs");
    }
  }
}
