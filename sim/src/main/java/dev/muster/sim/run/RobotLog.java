package dev.muster.sim.run;

import dev.muster.error.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A log of commits or positions, as CSV or JSON, and how to read its times. */
public final class RobotLog {
  private final String name;
  private final Path file;
  private final @Nullable InputStream stream;
  private final double tolerance;
  private final Optional<BigDecimal> timeScale;

  private RobotLog(
      String name,
      Path file,
      @Nullable InputStream stream,
      double tolerance,
      Optional<BigDecimal> timeScale) {
    this.name = name;
    this.file = file;
    this.stream = stream;
    this.tolerance = tolerance;
    this.timeScale = timeScale;
  }

  /** A file's rows may come in any order, such as one robot's log after another's. */
  public static RobotLog of(Path file) {
    return new RobotLog(file.toString(), file, null, 0, Optional.empty());
  }

  /** Each row is taken as it arrives, so these must come in the order of time. */
  public static RobotLog following(String name, InputStream stream) {
    return new RobotLog(name, Path.of(""), stream, 0, Optional.empty());
  }

  /** Rows this near to each other, in the scenario's unit of time, are one instant. */
  public RobotLog withTolerance(double time) {
    if (!(time >= 0 && Double.isFinite(time))) {
      throw new BadInputException("--tolerance is " + time, "Give a time of 0 or more.");
    }
    return new RobotLog(name, file, stream, time, timeScale);
  }

  /** The log's times are multiplied by this factor. */
  public RobotLog withTimeScale(BigDecimal factor) {
    if (factor.signum() <= 0) {
      throw new BadInputException("--time-scale is " + factor, "Give a positive factor.");
    }
    return new RobotLog(name, file, stream, tolerance, Optional.of(factor));
  }

  public String name() {
    return name;
  }

  public double tolerance() {
    return tolerance;
  }

  public Optional<BigDecimal> timeScale() {
    return timeScale;
  }

  /** A length of the log's time in the scenario's unit. */
  public double scaled(BigDecimal length) {
    return timeScale.map(length::multiply).orElse(length).doubleValue();
  }

  public boolean isStream() {
    return stream != null;
  }

  public InputStream open() throws IOException {
    return stream != null ? stream : Files.newInputStream(file);
  }
}
