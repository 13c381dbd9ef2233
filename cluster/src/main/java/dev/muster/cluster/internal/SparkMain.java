package dev.muster.cluster.internal;

import dev.muster.cli.unstable.Launcher;

/** What spark-submit starts. Planning, journals and reports stay on the driver. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) {
    int exitCode;
    try (SparkRunner runner = new SparkRunner()) {
      exitCode = Launcher.execute(runner, arguments);
    }
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
