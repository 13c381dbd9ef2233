package dev.muster.cluster.internal;

import dev.muster.cli.internal.Main;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.Terminal;

/** What spark-submit starts. Planning, journals and reports stay on the driver. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) {
    int exitCode;
    try (SparkRunner runner = new SparkRunner()) {
      exitCode = Main.execute(Terminal.ofProcess(), runner, arguments);
    }
    if (exitCode != ExitCode.DONE) {
      System.exit(exitCode);
    }
  }
}
