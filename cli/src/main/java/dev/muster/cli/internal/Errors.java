package dev.muster.cli.internal;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.error.NoPlanException;
import dev.muster.error.PlannerException;
import java.util.Arrays;

/** Tells the user why a command ended early. Only a bug gets a stack trace. */
final class Errors {
  private Errors() {}

  /** Returns the exit code. */
  static int explain(Throwable failure, Terminal terminal) {
    if (failure instanceof OutOfMemoryError) {
      terminal.notice(
          "Muster ran out of memory. Make the problem smaller, or give Java more, as in"
              + " JAVA_OPTS=-Xmx8g.");
      return ExitCode.LIMIT_REACHED;
    }
    int code = codeOf(failure);
    if (code == ExitCode.BUG && !(failure instanceof PlannerException)) {
      terminal.notice(
          "This is a bug in Muster. Please report it with your scenario and this trace:");
      failure.printStackTrace(terminal.err());
      return code;
    }
    terminal.notice(String.valueOf(failure.getMessage()));
    if (failure instanceof PlannerException && failure.getCause() != null) {
      Arrays.stream(failure.getCause().getStackTrace())
          .findFirst()
          .ifPresent(frame -> terminal.notice("It was thrown at " + frame + "."));
    }
    return code;
  }

  private static int codeOf(Throwable failure) {
    if (failure instanceof BadInputException) {
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof NoPlanException noPlan) {
      return noPlan.isProven() ? ExitCode.NO_PLAN : ExitCode.LIMIT_REACHED;
    }
    return failure instanceof LimitException ? ExitCode.LIMIT_REACHED : ExitCode.BUG;
  }
}
