package dev.muster.cli.internal.shell;

/** The exit codes, on which users' scripts rely. */
public final class ExitCode {
  /** Runs that fail their mission are a result, not an error. */
  public static final int DONE = 0;

  public static final int CHECK_FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_PLAN = 3;
  public static final int LIMIT_REACHED = 4;
  public static final int BUG = 70;

  private ExitCode() {}
}
