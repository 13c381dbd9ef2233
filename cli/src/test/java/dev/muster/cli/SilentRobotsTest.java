package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.experiments.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the crossing, each robot makes six steps of 1 and parks. */
class SilentRobotsTest {
  private static final Path CROSS = FleetLogsTest.LOGS.resolve("cross.yaml");
  private static final Path PLAN = FleetLogsTest.LOGS.resolve("cross.plan.json");

  @TempDir Path directory;

  private static Muster monitor(Path plan, String log, String... flags) {
    return Muster.runWith(
        Runner.local(),
        log,
        Stream.concat(Stream.of("monitor", CROSS, plan), Stream.of(flags)).toArray());
  }

  private static String steps(String robot, int last) {
    return IntStream.rangeClosed(1, last)
        .mapToObj(step -> step + "," + robot + "," + step + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"stops-half-way.csv, 2", "never-heard.csv, 0"})
  void aSilentRobotIsNamedWithItsStep(String log, int step) {
    assertThat(Muster.run("monitor", CROSS, PLAN, FleetLogsTest.LOGS.resolve(log)).expect(1).out())
        .contains("r1 is silent at step " + step + " of 6", "It is not ok")
        .doesNotContain("r2 is silent");
  }

  @Test
  void silenceBeginsAtFiveTimesTheLongestStep() {
    String log = "1,r1,1\n" + steps("r2", 5);

    monitor(PLAN, log + "5.99,,end").expect(0);
    monitor(PLAN, log + "6,,end").expect(1);
    monitor(PLAN, log + "5,r1,1\n6,,end").expect(0);
    monitor(PLAN, log + "10.9,,end", "--set", "timing.deviation=[1,2]").expect(0);
    monitor(PLAN, log + "11,,end", "--set", "timing.deviation=[1,2]").expect(1);
  }

  @Test
  void parkedAndFailedRobotsAreNotSilent() {
    assertThat(monitor(PLAN, "0.5,r1,failed\n" + steps("r2", 6) + "1000,,end").out())
        .contains("The run lasted")
        .doesNotContain("silent");
  }

  @Test
  void aParkedRobotDoesNotHideASilentOne() throws IOException {
    String parked = Files.readString(PLAN).replaceAll("\\d,0", "0,0");
    Path plan = Files.writeString(directory.resolve("parked.json"), parked);

    assertThat(monitor(plan, steps("r2", 3) + "100,,end").expect(1).out())
        .contains("r2 is silent at step 3 of 6");
  }

  @Test
  void aTeamInLockstepWaitsForItsSlowest() throws IOException {
    String slow =
        Files.readString(PLAN).replace("\"1,1\", \"duration\": 1", "\"1,1\", \"duration\": 10");
    Path plan = Files.writeString(directory.resolve("slow.json"), slow);

    monitor(plan, "1,r1,1\n1,r2,1\n9,,end").expect(0);
    assertThat(monitor(plan, "1,r1,1\n1,r2,1\n60,r2,1").expect(1).out()).contains("r1 is silent");
  }

  @Test
  void aRobotThatWaitsForALiveOneIsNotSilent() throws IOException {
    String waiting =
        Files.readString(PLAN)
            .replace("\"1,0\",", "\"1,0\", \"wait\": [{\"robot\": \"r2\", \"offset\": 5}],");
    Path plan = Files.writeString(directory.resolve("waiting.json"), waiting);

    monitor(plan, steps("r2", 5) + "5.5,,end").expect(0);
    assertThat(monitor(plan, steps("r2", 5) + "100,,end").expect(1).out()).contains("silent");
  }
}
