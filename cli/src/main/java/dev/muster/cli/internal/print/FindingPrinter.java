package dev.muster.cli.internal.print;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Finding.Fails;
import dev.muster.verify.result.Finding.Undecided;
import dev.muster.verify.result.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Prints the findings of a verification as they come, and sums them up. */
public final class FindingPrinter {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** A counterexample, and the largest spread that is too small for it. */
  private record Failure(Fails fails, int survived) {}

  private final Terminal terminal;
  private final int nameWidth;
  private final List<Failure> failures = new ArrayList<>();
  private int undecided;
  private boolean measuresTolerance;
  private int provenTau = UNLIMITED;

  public FindingPrinter(Terminal terminal, List<String> names) {
    this.terminal = terminal;
    nameWidth = names.stream().mapToInt(String::length).max().orElse(1);
  }

  public void print(String name, Finding finding) {
    if (finding instanceof Fails fails) {
      failures.add(new Failure(fails, -1));
      row(name, "FAILS", fails.story());
    } else if (finding instanceof Undecided open) {
      undecided++;
      row(name, "undecided", open.reason());
    } else {
      row(name, "holds", "");
    }
  }

  public void print(String name, Tolerance tolerance) {
    measuresTolerance = true;
    if (tolerance instanceof Tolerance.Exactly exactly) {
      provenTau = Math.min(provenTau, exactly.tau());
      failures.add(new Failure(exactly.beyond(), exactly.tau()));
      String beyond = "at " + (exactly.tau() + 1) + ", " + exactly.beyond().story();
      row(name, exactly.tau() < 0 ? "none" : Integer.toString(exactly.tau()), beyond);
    } else if (tolerance instanceof Tolerance.AtLeast least) {
      provenTau = Math.min(provenTau, least.tau());
      undecided++;
      row(name, least.tau() < 0 ? "undecided" : least.tau() + " or more", least.reason());
    } else {
      row(name, "any", "");
    }
  }

  /** Prints the last line, and returns the exit code. */
  public int conclude() {
    if (failures.stream().anyMatch(failure -> failure.survived() < 0)) {
      terminal.print(measuresTolerance ? "The plan fails even in lockstep." : "The plan fails.");
      return ExitCode.CHECK_FAILED;
    }
    if (measuresTolerance && provenTau >= 0) {
      return concludeTolerance();
    }
    terminal.print(
        undecided > 0
            ? "Undecided: no counterexample was found, and no proof."
            : "The plan holds.");
    return undecided > 0 ? ExitCode.LIMIT_REACHED : ExitCode.DONE;
  }

  /** The first of those that need the least spread, and if possible one that a replay shows. */
  public Optional<Fails> counterexample() {
    return failures.stream()
        .min(
            Comparator.comparingInt(Failure::survived)
                .thenComparing(failure -> !failure.fails().monitorsSeeIt()))
        .map(Failure::fails);
  }

  private int concludeTolerance() {
    if (provenTau == UNLIMITED) {
      terminal.print("The plan survives any spread.");
      return ExitCode.DONE;
    }
    boolean exact = failures.stream().anyMatch(failure -> failure.survived() == provenTau);
    terminal.print(
        "The plan survives a spread of "
            + provenTau
            + (exact ? ", and no more." : ", and perhaps more."));
    return exact ? ExitCode.DONE : ExitCode.LIMIT_REACHED;
  }

  private void row(String name, String verdict, String detail) {
    terminal.print(
        ("  %-" + nameWidth + "s  %-9s  %s").formatted(name, verdict, detail).stripTrailing());
    terminal.out().flush();
  }
}
