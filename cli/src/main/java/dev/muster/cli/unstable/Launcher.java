package dev.muster.cli.unstable;

import dev.muster.cli.internal.Main;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.Runner;

/** Runs a command on this process's standard streams. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) {
    Main.main(arguments);
  }

  /** Gives the exit code. */
  public static int execute(Runner runner, String... arguments) {
    return Main.execute(Terminal.ofProcess(), runner, arguments);
  }
}
