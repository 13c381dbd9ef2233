package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.experiments.Runner;
import dev.muster.world.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs of places and poses, judged with no plan. */
class PositionLogsTest {
  private static final String HALL =
      """
      world: {grid: "c.#.x\\n.....", legend: {c: [charger], x: [pit]}}
      robots: [{name: r, start: "1,0"}]
      mission: {recharge: G F charger, safe: G !pit}
      planner: counting
      """;

  @TempDir Path directory;

  private Muster monitor(String scenario, String log, Object... flags) throws IOException {
    Path file = Files.writeString(directory.resolve("scenario.yaml"), scenario);
    return Muster.runWith(
        Runner.local(),
        log,
        Stream.concat(Stream.of("monitor", file, "--positions", "-"), Stream.of(flags)).toArray());
  }

  private Muster handover(String log, Object... flags) throws IOException {
    Files.write(directory.resolve("handover.plan.json"), Files.readAllBytes(FleetLogsTest.PLAN));
    return monitor(Files.readString(FleetLogsTest.HANDOVER), log, flags);
  }

  @Test
  void placesAreJudgedWithNoPlan() {
    Path log = FleetLogsTest.LOGS.resolve("places.csv");

    assertThat(Muster.run("monitor", FleetLogsTest.HANDOVER, "--positions", log).expect(1).out())
        .contains("At time 4.2, together is violated")
        .doesNotContain("spread", "--tolerance");
  }

  @Test
  void clocksThatDifferAreToleratedHereToo() throws IOException {
    String log = "08:00:00,arm,left\n08:00:04.210,arm,giving\n08:00:04.215,cart,taking\n";

    assertThat(handover(log).expect(1).out()).contains("At time 4.21,", "--tolerance 0.01 ");
    handover(log, "--tolerance", 0.01).expect(0);
  }

  @Test
  void posesFromRosFallIntoCells() throws IOException {
    String log =
        """
        %time,field.child_frame_id,field.pose.pose.position.x,field.pose.pose.position.y,field.pose.pose.orientation.x,field.twist.twist.linear.x
        1772438400000000000,r/base_link,1.1,0.0,0,0
        1772438401000000000,r/base_link,2.0,0.4,0,0
        1772438402000000000,r/base_link,3.4,-0.2,0,0
        1772438403000000000,r/base_link,3.6,0.3,0,0
        """;

    monitor(HALL, log).expectRefusal("nanoseconds", "--time-scale 1e-9");
    assertThat(monitor(HALL, log, "--time-scale", "1e-9").expect(1).out())
        .contains("At time 3, safe is violated");
  }

  @Test
  void aDeadlineBoundsAnEventuality() throws IOException {
    String log = "time;robot;cell\n2;r;0,0\n3;r;1,0\n12;r;0,0\n";

    assertThat(monitor(HALL, log).expect(0).err()).contains("Without --deadline");
    monitor(HALL, log, "--deadline", 9).expect(0);
    assertThat(monitor(HALL, log, "--deadline", 8).expect(1).out())
        .contains("At time 11, recharge is missed");
  }

  @Test
  void aPoseIsAtTheNearestOfManyVertices() throws IOException {
    Random random = new Random(1);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextInt(1000), random.nextInt(1000)))
            .limit(200)
            .toList();
    StringBuilder scenario = new StringBuilder("world:\n  edges: [[v0, v1]]\n  vertices:\n");
    for (int i = 0; i < points.size(); i++) {
      scenario.append(
          "    v%s: {at: [%s, %s], labels: [%s]}\n"
              .formatted(i, points.get(i).x(), points.get(i).y(), i % 2 == 0 ? "even" : "odd"));
    }
    scenario.append("robots: [{name: r, start: v0}]\nmission: G even\nplanner: counting\n");
    StringBuilder log = new StringBuilder();
    int time = 0;
    for (boolean isEven = true; isEven; ) {
      Point pose = new Point(100 + 800 * random.nextDouble(), 100 + 800 * random.nextDouble());
      Point nearest =
          Collections.min(
              points,
              Comparator.comparingDouble(at -> Math.hypot(at.x() - pose.x(), at.y() - pose.y())));
      if (points.indexOf(nearest) % 2 == 0 || time >= 500) {
        isEven = points.indexOf(nearest) % 2 == 0;
        log.append("%s,r,%s,%s\n".formatted(++time, pose.x(), pose.y()));
      }
    }

    assertThat(monitor(scenario.toString(), log.toString()).expect(1).out())
        .contains("At time " + time + ",");
  }

  @Test
  void aContinuousWorldTakesPosesAsTheyAre() throws IOException {
    String floor =
        """
        world:
          dynamics: double-integrator
          bounds: {state: [[0, 10], [0, 10], [-1, 1], [-1, 1]], input: [[-1, 1], [-1, 1]]}
          regions: {pond: [4, 4, 6, 6]}
        robots: [{name: r, start: [1, 5]}]
        mission: G !pond
        planner: counting
        """;

    assertThat(monitor(floor, "1,r,3.99,5\n2,r,4.01,5\n").expect(1).out()).contains("At time 2,");
    String bySpeed = floor.replace("[4, 4, 6, 6]", "{H: [[0, 0, -1, 0]], h: [-0.5]}");
    monitor(bySpeed, "1,r,2,5\n").expectRefusal("more than x and y");
    monitor(bySpeed, "1,r,\"2,5,0.7,0\"\n").expect(1);
  }

  @Test
  void whatCannotBePlacedIsRefused() throws IOException {
    handover("1,arm,2.5,3\n").expectRefusal("\"left\" has no position");
    handover("time,robot,at\n1,arm,\n").expectRefusal("no row of the log names a place");
    handover("1,arm,givng\n").expectRefusal("standard input:1:7", "Did you mean \"giving\"?");
    monitor(HALL, "1,r,250,30\n").expectRefusal("far outside", "from 0,0 to 4,1");
    monitor(HALL, "1,r,0,0\n1,r,1,0\n").expectRefusal("two places");
    monitor(HALL, "", "--deadline", 0).expectRefusal("above 0");
    monitor(HALL, "", FleetLogsTest.PLAN).expectRefusal("no plan");
    Muster.run("monitor", FleetLogsTest.HANDOVER).expectRefusal("PLAN", "--positions");
  }
}
