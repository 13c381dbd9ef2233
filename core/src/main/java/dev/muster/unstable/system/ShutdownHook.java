package dev.muster.unstable.system;

/** Something to do if the process is stopped, by Ctrl-C for instance, before this is closed. */
public final class ShutdownHook implements AutoCloseable {
  private final Thread thread;

  public ShutdownHook(Runnable action) {
    thread = new Thread(action, "muster-shutdown");
    Runtime.getRuntime().addShutdownHook(thread);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The action is under way, and there is nothing left to withdraw.
    }
  }
}
