package dev.muster.error;

import java.util.List;
import java.util.stream.Collectors;

/** A scenario, plan or argument that Muster cannot accept. The message is meant for the user. */
public final class BadInputException extends RuntimeException {
  private final List<Problem> problems;

  public BadInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n\n")));
    this.problems = List.copyOf(problems);
  }

  public BadInputException(Problem problem) {
    this(List.of(problem));
  }

  /** For input that has no place in a file. */
  public BadInputException(String cause, String advice) {
    this(new Problem(null, "", cause, advice));
  }

  public List<Problem> problems() {
    return problems;
  }
}
