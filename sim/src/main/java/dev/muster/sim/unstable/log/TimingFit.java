package dev.muster.sim.unstable.log;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.log.CommitLogMonitor;
import dev.muster.sim.internal.log.FittedTiming;
import dev.muster.sim.internal.log.LoggedMoves;
import dev.muster.sim.run.LogOutcome;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunListener;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.system.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Judges a commit log, and writes the {@code timing} block that reproduces it. */
public final class TimingFit {
  private static final int LARGEST_BLOCK = 8192;

  private final LoggedMoves moves;
  private final LogOutcome outcome;
  private final Consumer<String> notices;

  /** Reads the log, as {@code LogMonitor.commits} does. */
  public TimingFit(
      Scenario scenario, Plan plan, RobotLog log, RunListener listener, Consumer<String> notices) {
    Plan checked = WorldCheck.check(scenario, plan);
    this.notices = notices;
    moves = new LoggedMoves(scenario, checked);
    outcome = CommitLogMonitor.judge(scenario, checked, log, listener, notices, Optional.of(moves));
  }

  public LogOutcome outcome() {
    return outcome;
  }

  /** Refuses the files that {@link #write} may need if they are someone else's. */
  public static void requireReplaceable(Path file) {
    if (!isEarlierFit(file)) {
      OutputFile.requireReplaceable(file);
    }
    OutputFile.requireReplaceable(samplesBeside(file));
  }

  private static boolean isEarlierFit(Path file) {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) < LARGEST_BLOCK
          && FittedTiming.isBlock(Files.readAllLines(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Path samplesBeside(Path file) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".samples.csv");
  }

  /** Writes the block for a scenario in a folder, and any samples beside it. Gives the files. */
  public List<Path> write(Path file, Path scenarioFolder) {
    FittedTiming timing = new FittedTiming(moves);
    requireReplaceable(file);
    moves.doubts().forEach(notices);
    Path beside = samplesBeside(file);
    Path from = scenarioFolder.toAbsolutePath().normalize();
    Path to = beside.toAbsolutePath().normalize();
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    Optional<String> samples = timing.samples();
    samples.ifPresent(text -> OutputFile.write(beside, OutputFile.text(text)));
    OutputFile.replace(
        file, OutputFile.text(timing.block(path.toString().replace(File.separatorChar, '/'))));
    return samples.isPresent() ? List.of(file, beside) : List.of(file);
  }
}
