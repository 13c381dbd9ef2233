package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.experiments.Runner;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Logs as fleets write them. In the hand-over, each step takes 4, and both robots must move at
 * once.
 */
class FleetLogsTest {
  static final Path LOGS = Muster.ROOT.resolve("cli/src/test/resources/logs");
  static final Path HANDOVER = LOGS.resolve("handover.yaml");
  static final Path PLAN = LOGS.resolve("handover.plan.json");

  @TempDir Path directory;

  private static Muster monitor(Path log, Object... flags) {
    return Muster.run(
        Stream.concat(Stream.of("monitor", HANDOVER, PLAN, log), Stream.of(flags)).toArray());
  }

  private Muster monitor(String log, Object... flags) throws IOException {
    return monitor(Files.writeString(directory.resolve("log.csv"), log), flags);
  }

  /** Both robots commit steps 0, 1 and so on at these times, one robot's rows after the other's. */
  private static String log(String header, String row, String... times) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (String robot : List.of("arm", "cart")) {
      for (int step = 0; step < times.length; step++) {
        text.append(String.format(row, times[step], robot, step)).append('\n');
      }
    }
    return text.toString();
  }

  /** For steps of 4.2 and 3.8. */
  private static void expectTwoSteps(Muster judged) {
    assertThat(judged.expect(0).out())
        .contains("The run lasted 8, with 6 commits", "arm  deviation: [0.95, 1.05]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dates.csv", "title-row.csv", "array.json"})
  void datesTitlesAndArraysAreRead(String name) throws IOException {
    Path log = LOGS.resolve(name);
    String out = monitor(log).expect(0).out();

    assertThat(out).contains("The run lasted 4.21,", "It is ok.");
    assertThat(
            Muster.runWith(Runner.local(), Files.readString(log), "monitor", HANDOVER, PLAN).out())
        .isEqualTo(out);
    assertThat(Muster.run("replay", HANDOVER, "--log", log).expect(0).out())
        .contains("4.210", "It is ok.");
  }

  @Test
  void aFaultOfClocksNamesTheToleranceThatRemovesIt() {
    Path log = LOGS.resolve("two-clocks.csv");

    assertThat(monitor(log).expect(1).out())
        .contains("together is violated", "--tolerance 0.01 would change this");
    assertThat(monitor(log, "--tolerance", 0.001).expect(1).out()).contains("At time 8.3");
    monitor(log, "--tolerance", 0.002).expect(0);
    assertThat(monitor(log, "--tolerance", 0.01).expect(0).out()).doesNotContain("--tolerance");
    assertThat(Muster.run("replay", HANDOVER, "--log", log, "--tolerance", 0.01).out())
        .contains("It is ok.");
  }

  @Test
  void theAdviceOnALongLogSaysHowFarItHolds() throws IOException {
    String log =
        IntStream.rangeClosed(1, 26_000)
            .mapToObj(step -> "%1$s,arm,%2$s\n%1$s.005,cart,%2$s\n".formatted(4 * step, step))
            .collect(Collectors.joining());

    assertThat(monitor(log).expect(1).out())
        .contains("--tolerance 0.01 would change this: the first 50,000 rows would be ok");
  }

  @Test
  void aRealGapIsNoMatterOfClocks() throws IOException {
    assertThat(monitor("4.2,arm,1\n4.9,cart,1\n").expect(1).out()).doesNotContain("--tolerance");
  }

  @Test
  void aStreamMayStepBackWithinTheTolerance() {
    String log = "4.211,cart,1\n4.210,arm,1\n";

    Muster.runWith(Runner.local(), log, "monitor", HANDOVER, PLAN, "--tolerance", 0.01).expect(0);
    Muster.runWith(Runner.local(), log, "monitor", HANDOVER, PLAN).expectRefusal("--tolerance");
  }

  @Test
  void millisecondsAreRefusedUntilTheyAreScaled() {
    Path log = LOGS.resolve("milliseconds.csv");

    monitor(log).expectRefusal("milliseconds", "--time-scale 0.001");
    assertThat(monitor(log).out()).isEmpty();
    Muster.run("replay", HANDOVER, "--log", log).expectRefusal("milliseconds");
    assertThat(monitor(log, "--time-scale", 0.001).expect(0).out()).contains("lasted 8.305,");
    assertThat(monitor(log, "--time-scale", 1).expect(0).out()).contains("lasted 8305,");
    monitor(log, "--time-scale", 1e-6).expectRefusal("--time-scale 0.001");
    monitor(log, "--time-scale", "1/0").expectRefusal("positive factor");
    monitor(log, "--tolerance", -1).expectRefusal("0 or more");
  }

  @ParameterizedTest
  @CsvSource({
    "nanoseconds, 1e-9, 1772438400000000001, 1772438404200000001, 1772438408000000001",
    "microseconds, 1e-6, 0, 4200000, 8000000",
    "the plan in minutes, 1/60, 08:00:00, 08:04:12, 08:08:00",
    "days, 86400, 46083.5, 46083.500048611111111, 46083.500092592592593"
  })
  void anotherUnitIsNamed(String unit, String scale, String start, String first, String second)
      throws IOException {
    String log = log("%time,field.robot,field.step", "%s,%s,%s", start, first, second);

    monitor(log).expectRefusal(unit, "--time-scale " + scale + ".");
    expectTwoSteps(monitor(log, "--time-scale", scale));
  }

  @Test
  void oneNanosecondPartsTwoRowsOfToday() throws IOException {
    String log = "1772438400000000000,arm,0\n1772438404200000000,arm,1\n1772438404200000001,cart,1";

    monitor(log, "--time-scale", "1e-9").expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1772438400.1              | 1772438404.3                | 1772438408.1
          2026-03-29T01:59:58+01:00 | 2026-03-29T03:00:02.2+0200  | 2026-03-29 01:00:06 UTC
          2026-03-02T08:00:00-05:00 | 2026-03-02T13:00:04.2Z      | 2026-03-02 18:30:08 +0530 IST
          2026-12-31 23:59:58       | 2027-01-01 00:00:02,200     | 2027/01/01 00:00:06
          28.02.2026 23:59:58       | 01.03.2026 00:00:02,2       | 1.3.26 0:00:06
          3/2/2026 11:59:58 PM      | 3/3/2026 12:00:02.2 AM      | 3/3/2026 12:00:06 AM
          3/2/2026 23:59:58         | 4/2/2026 00:00:02.2         | 4/2/2026 00:00:06
          31-Mar-2026 23:59:58      | Apr 1, 2026 00:00:02.2      | 1 April 2026 00:00:06
          23:59:58                  | 00:00:02.2                  | 0:00:06
          11:59:58 am               | 12:00:02.2 pm               | 12:00:06 pm
          59:58.0                   | 00:02.2                     | 00:06.0
          """)
  void timesAreReadAsPeopleWriteThem(String start, String first, String second) throws IOException {
    expectTwoSteps(monitor(log("Time (s);Vehicle;Step No.", "%s;%s;%s", start, first, second)));
  }

  @Test
  void unitsExponentsAndQuotedDecimalCommasAreRead() throws IOException {
    expectTwoSteps(monitor(log("time,robot,step\ns,,-", "\"%s\",%s,%s.000e+00", "0", "4,2", "8")));
    monitor("\"4,200\",arm,1\n").expectRefusal("decimal comma");
  }

  @Test
  void aTimeMaySpanTwoColumns() throws IOException {
    expectTwoSteps(
        monitor(
            log(
                "header.stamp.sec,header.stamp.nanosec,robot_name,step",
                "%s,/%s,%s",
                "1772438400,5",
                "1772438404,200000005",
                "1772438408,5")));
    expectTwoSteps(
        monitor(
            log(
                "Date\tTime\tAGV\tStep",
                "%s\t%s\t%s",
                "2026-03-02\t23:59:58",
                "2026-03-03\t00:00:02.2",
                "2026-03-03\t00:00:06")));
    expectTwoSteps(
        monitor(
            log(
                "[",
                "{\n \"header\": {\"stamp\": {%s}},\n \"robotId\": \"%s\", \"note\": \"}\\\"\", \"step\": %s\n},",
                "\"secs\": 7, \"nsecs\": 0",
                "\"secs\": 11, \"nsecs\": 200000000",
                "\"secs\": 15, \"nsecs\": 0")));
  }

  @Test
  void whatCouldBeMisreadIsRefused() throws IOException {
    monitor("2026-03-02T08:00:00Z,arm,0\n2026-03-02T09:00:04,arm,1\n")
        .expectRefusal("log.csv:2:1", "without a zone");
    monitor("2026-02-30 08:00:00,arm,0\n").expectRefusal("is no time");
    monitor("time,Robot ID,Robot name,step\n4,1,arm,1\n").expectRefusal("could each be");
    monitor("Night shift\nwhen,robot,step\n4,arm,1\n").expectRefusal(":2:1", "no column \"time\"");
    monitor("x4,arm,1\n4,cart,1\n").expectRefusal("log.csv:1:1");
    monitor(LOGS.resolve("places.csv")).expectRefusal("--positions");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-02T08:00:04Z, 2026-03-02T08:00:08.4Z",
    "08:00:04, 08:00:08.4",
    "1772438404, 1772438408.4",
    "86000, 86004.4"
  })
  void withoutAStartTheFirstStepIsNotMeasured(String first, String second) throws IOException {
    Muster judged =
        monitor("%1$s,arm,1\n%1$s,cart,1\n%2$s,arm,2\n%2$s,cart,2\n".formatted(first, second));

    assertThat(judged.expect(0).out()).contains("lasted 8.4,", "deviation: [1, 1.1]  # 1 step");
    assertThat(judged.err()).contains("does not say when the run began");
  }

  @Test
  void aLogTooLongForMemoryIsSortedOnDisk() throws IOException {
    int steps = 60_000;
    List<String> rows = new ArrayList<>();
    for (int step = 1; step <= steps; step++) {
      rows.add(4 * step + ",arm," + step);
      rows.add((4 * step + (step == 55_555 ? 1 : 0)) + ",cart," + step);
    }
    Collections.shuffle(rows, new Random(1));
    Path packed = directory.resolve("log.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(String.join("\n", rows).getBytes(StandardCharsets.UTF_8));
    }

    assertThat(monitor(packed).expect(1).out())
        .contains("At time 222220 ", "lasted 240000, with 120,002 commits");
  }

  @Test
  void anArrayMayBeOneLongLine() throws IOException {
    String array =
        IntStream.range(2, 4002)
            .mapToObj(
                i ->
                    "{\"t\":%s,\"robot\":\"%s\",\"step\":%s}"
                        .formatted(i / 2 * 4, i % 2 == 0 ? "arm" : "cart", i / 2))
            .collect(Collectors.joining(",", "[", "]"));

    assertThat(monitor(array).expect(0).out()).contains("lasted 8000,");
  }
}
