package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Network;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.LogOutcome;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import dev.muster.sim.unstable.log.CommitLogReader;
import dev.muster.sim.unstable.log.CommitLogWriter;
import dev.muster.sim.unstable.log.PoseLogWriter;
import dev.muster.sim.unstable.model.PreparedStrategy;
import dev.muster.sim.unstable.model.TeamModel;
import dev.muster.sim.unstable.trace.Progress;
import dev.muster.unstable.execution.CommitLog;
import dev.muster.unstable.execution.MeasuredFactors;
import dev.muster.world.Extent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs of robots with bodies, written as logs and read again. */
class BodyLogsTest {
  private static final int PLANS = Integer.getInteger("plans", 12);

  private static PreparedStrategy experiment(RandomTraffic.Floor floor, int seed) {
    Random random = new Random(seed);
    RandomTraffic traffic = new RandomTraffic(floor, random, 0.28);
    Scenario scenario = BodiesTest.troubled(traffic, random).build();
    Execution execution =
        List.of(Execution.FREE, Execution.LOCKSTEP, Execution.BOUNDED).get(seed % 3);
    return PreparedStrategy.of(
        scenario, Teams.strategy(traffic.plan, execution, 2, new Teams.Given()));
  }

  static String logOf(PreparedStrategy experiment, int run) {
    StringWriter text = new StringWriter();
    CommitLogWriter log = new CommitLogWriter(experiment.scenario(), text);
    log.end(new TeamModel(experiment, log).play(run).costs().duration());
    return text.toString();
  }

  static RobotLog stream(String text) {
    return RobotLog.following(
        "log", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void assertSameBodies(RunResult actual, RunResult expected, int seed) {
    assertThat(actual.output().closestApproach())
        .as("seed %d", seed)
        .isCloseTo(expected.output().closestApproach(), within(1e-7));
    assertThat(actual.faults()).as("seed %d", seed).hasSameSizeAs(expected.faults());
    for (int i = 0; i < expected.faults().size(); i++) {
      Fault fault = actual.faults().get(i);
      assertThat(fault.time())
          .as("seed %d", seed)
          .isCloseTo(expected.faults().get(i).time(), within(1e-6));
      assertThat(fault.robots()).isEqualTo(expected.faults().get(i).robots());
      assertThat(fault.anchorTime()).isEqualTo(expected.faults().get(i).anchorTime());
    }
  }

  @ParameterizedTest
  @EnumSource(RandomTraffic.Floor.class)
  void aLogReplaysAsTheRunThatWroteIt(RandomTraffic.Floor floor) {
    for (int seed = 0; seed < PLANS; seed++) {
      PreparedStrategy experiment = experiment(floor, seed);
      Trace run = TeamModel.trace(experiment, 1);
      CommitLog log =
          CommitLogReader.read(
              stream(logOf(experiment, 1)),
              experiment.scenario(),
              experiment.strategy().plan(),
              notice -> {});
      Trace again = TeamModel.trace(experiment.playing(log), 1);
      assertSameBodies(again.result(), run.result(), seed);
      Progress expected = new Progress(run);
      Progress actual = new Progress(again);
      for (double time = 0.05; time < run.result().costs().duration(); time += 0.37) {
        assertThat(actual.at(0, time).share())
            .as("seed %d", seed)
            .isCloseTo(expected.at(0, time).share(), within(1e-7));
      }
    }
  }

  private static LogOutcome judged(PreparedStrategy experiment, String log, List<String> notices) {
    return new LogMonitor(experiment.scenario(), new RunListener() {}, notices::add)
        .commits(stream(log), experiment.strategy().plan());
  }

  @ParameterizedTest
  @EnumSource(RandomTraffic.Floor.class)
  void theMonitorFindsTheOverlapsOfTheSimulator(RandomTraffic.Floor floor) {
    int collided = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      PreparedStrategy experiment = experiment(floor, seed);
      RunResult run = TeamModel.trace(experiment, 1).result();
      assertSameBodies(
          judged(experiment, logOf(experiment, 1), new ArrayList<>()).result(), run, seed);
      collided += run.has(Fault.Kind.COLLISION) ? 1 : 0;
    }
    assertThat(collided).isPositive();
  }

  @Test
  void theRowsOfAFileMayComeInAnyOrder(@TempDir Path directory) throws IOException {
    for (int seed = 0; seed < PLANS; seed++) {
      PreparedStrategy experiment = experiment(RandomTraffic.Floor.GRID, seed);
      List<String> rows = new ArrayList<>(logOf(experiment, 1).lines().toList());
      Collections.shuffle(rows.subList(2, rows.size()), new Random(seed));
      RobotLog log = RobotLog.of(Files.write(directory.resolve("log.csv"), rows));
      assertSameBodies(
          new LogMonitor(experiment.scenario()).commits(log, experiment.strategy().plan()).result(),
          TeamModel.trace(experiment, 1).result(),
          seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "CROSSING_EDGES"})
  void densePosesShowTheClosestApproachOfTheRun(RandomTraffic.Floor floor) {
    for (int seed = 0; seed < PLANS / 2; seed++) {
      PreparedStrategy experiment = experiment(floor, seed);
      Trace run = TeamModel.trace(experiment, 1);
      StringWriter poses = new StringWriter();
      new PoseLogWriter(experiment.scenario(), 0.02).write(run, new PrintWriter(poses));
      RunResult seen =
          new LogMonitor(experiment.scenario(), new RunListener() {}, notice -> {})
              .positions(stream(poses.toString()), Double.POSITIVE_INFINITY)
              .result();
      // No robot is quicker than 5, so none is further than 0.05 from where it was sampled.
      assertThat(seen.output().closestApproach())
          .as("seed %d", seed)
          .isCloseTo(run.result().output().closestApproach(), within(0.1));
      assertThat(seen.has(Fault.Kind.COLLISION)).isEqualTo(seen.output().closestApproach() < 0);
    }
  }

  @Test
  void aScenariosOwnLogsAreNeverSilentWhereverTheyAreCut() {
    Plan plan = Teams.plan(0, 2, "a b", "c d", "e e");
    Extent lengthy = new Extent(40, 60);
    List<UnaryOperator<Scenario.Builder>> troubles =
        List.of(
            scenario -> scenario.delays(new Delays(new Stalls(0.3, lengthy), List.of(), List.of())),
            scenario ->
                scenario.delays(
                    new Delays(
                        Stalls.NONE,
                        List.of(
                            new Delays.Standstill("r2", 1.5, 80),
                            new Delays.Standstill("r0", 0, 90)),
                        List.of())),
            scenario ->
                scenario.delays(
                    new Delays(
                        Stalls.NONE,
                        List.of(),
                        List.of(
                            new Delays.SlowZone(
                                "b", Optional.of(new Deviation(1, 90)), Optional.empty())))),
            scenario -> scenario.travelTimeModel(new MeasuredFactors(new double[] {1, 1, 50})),
            scenario ->
                scenario.network(new Network(new Extent(1, 9), 0.5, 10, Network.Topology.HUB)));
    for (UnaryOperator<Scenario.Builder> trouble : troubles) {
      Scenario scenario = trouble.apply(Teams.scenario(plan, new Deviation(0.9, 1.1))).build();
      for (Execution execution : List.of(Execution.FREE, Execution.LOCKSTEP, Execution.BOUNDED)) {
        PreparedStrategy experiment =
            PreparedStrategy.of(scenario, Teams.strategy(plan, execution, 1, new Teams.Given()));
        List<String> rows = logOf(experiment, 1).lines().toList();
        for (int cut = 2; cut < Math.min(40, rows.size()); cut++) {
          double next = Double.parseDouble(rows.get(cut).split(",", -1)[0]);
          String log =
              rows.stream()
                  .skip(2)
                  .filter(
                      row ->
                          row.startsWith("0,") || Double.parseDouble(row.split(",", -1)[0]) < next)
                  .collect(Collectors.joining("\n", rows.get(0) + "\n", "\n" + next + ",,end,\n"));
          assertThat(judged(experiment, log, new ArrayList<>()).result().faults())
              .as(log)
              .isEmpty();
        }
        assertThat(
                judged(experiment, "1,r0,1\n1,r1,1\n1,r2,1\n9000,,end\n", new ArrayList<>())
                    .result()
                    .has(Fault.Kind.SILENT))
            .isTrue();
      }
    }
  }
}
