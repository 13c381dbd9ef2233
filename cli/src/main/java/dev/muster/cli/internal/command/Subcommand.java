package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.Runner;
import java.util.concurrent.Callable;

/** A command of {@code muster}. Its call gives the exit code. */
@SuppressWarnings("NullAway.Init") // Main connects it before the call.
public abstract class Subcommand implements Callable<Integer> {
  Terminal terminal;
  Runner runner;

  public void connect(Terminal terminal, Runner runner) {
    this.terminal = terminal;
    this.runner = runner;
  }
}
