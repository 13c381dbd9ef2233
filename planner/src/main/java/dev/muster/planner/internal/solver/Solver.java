package dev.muster.planner.internal.solver;

import dev.muster.planning.Deadline;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Option;
import java.util.List;

/** A planner's way to the back ends: picks one for each model, and holds it to the time limit. */
public final class Solver {
  /** The option that every planner with a model declares. */
  public static final Option<String> OPTION =
      Option.choice(
              "solver",
              List.of("auto", "sat"),
              "The back end; auto picks one by what the model holds.")
          .withDefault("auto");

  private final Deadline deadline;

  private Solver(Deadline deadline) {
    this.deadline = deadline;
  }

  /** The solver that the problem's settings ask for. */
  public static Solver of(PlanningProblem problem) {
    return new Solver(problem.deadline());
  }

  /** The automatic choice, without notices or export: for a planner's auxiliary models. */
  public static Solver automatic(Deadline deadline) {
    return new Solver(deadline);
  }

  public Result solve(Model model) {
    return open(model).solve();
  }

  /** For solves with a budget, under assumptions, or of a model that grows. */
  public Session open(Model model) {
    if (model.kind() != Model.Kind.BOOLEAN) {
      throw new IllegalArgumentException("no back end takes numbers or an objective");
    }
    return new SatSession(model, deadline);
  }
}
