package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import dev.muster.sim.unstable.log.CommitLogReader;
import dev.muster.sim.unstable.log.CommitLogWriter;
import dev.muster.sim.unstable.model.PreparedStrategy;
import dev.muster.sim.unstable.model.TeamModel;
import dev.muster.sim.unstable.trace.Progress;
import dev.muster.unstable.execution.CommitLog;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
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
}
