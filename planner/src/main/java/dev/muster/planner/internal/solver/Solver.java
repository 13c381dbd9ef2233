package dev.muster.planner.internal.solver;

import dev.muster.error.LimitException;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Option;
import dev.muster.unstable.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A planner's way to the back ends: picks one for each model, tells the user of any substitute,
 * holds it to the time limit, and writes the model to a file when that was asked for.
 */
public final class Solver {
  /** The option that every planner with a model declares. */
  public static final Option<String> OPTION =
      Option.choice(
              "solver",
              Stream.concat(Stream.of("auto"), Stream.of(Backend.values()).map(Words::keyword))
                  .toList(),
              "The back end; auto picks one by what the model holds.")
          .withDefault("auto");

  private final Optional<Backend> wanted;
  private final Deadline deadline;
  private final Consumer<String> notices;
  private final Optional<Export> export;

  Solver(
      Optional<Backend> wanted,
      Deadline deadline,
      Consumer<String> notices,
      Optional<Export> export) {
    this.wanted = wanted;
    this.deadline = deadline;
    Set<String> given = Collections.synchronizedSet(new HashSet<>());
    this.notices =
        sentence -> {
          if (given.add(sentence)) {
            notices.accept(sentence);
          }
        };
    this.export = export;
  }

  /**
   * The solver that the problem's settings ask for. Make one for each problem.
   *
   * @throws BadInputException if that is CPLEX and it cannot be found
   */
  public static Solver of(PlanningProblem problem) {
    String name = problem.settings().get(OPTION);
    Optional<Backend> wanted =
        Stream.of(Backend.values())
            .filter(backend -> Words.keyword(backend).equals(name))
            .findFirst();
    if (wanted.equals(Optional.of(Backend.CPLEX))) {
      CplexLibrary.installed();
    }
    return new Solver(
        wanted, problem.deadline(), problem::notice, problem.exportTo().map(Export::new));
  }

  /** The automatic choice, without notices or export: for a planner's auxiliary models. */
  public static Solver automatic(Deadline deadline) {
    return new Solver(Optional.empty(), deadline, notice -> {}, Optional.empty());
  }

  /** Pure Java, for models that are solved in less time than it takes to load OR-Tools. */
  public static Solver forTinyModels(Deadline deadline) {
    return new Solver(Optional.of(Backend.OJALGO), deadline, notice -> {}, Optional.empty());
  }

  public Deadline deadline() {
    return deadline;
  }

  /** The same back end, notices and export, with another deadline. */
  public Solver until(Deadline other) {
    return new Solver(wanted, other, notices, export);
  }

  /** The same back end, for models that are not worth exporting. */
  public Solver auxiliary() {
    return new Solver(wanted, deadline, notices, Optional.empty());
  }

  /** Exports a model that is known to have a solution, without solving it. */
  public void export(Supplier<Model> model) {
    try {
      export.ifPresent(file -> file.keep(model.get()));
    } catch (LimitException tooLarge) {
      notices.accept("The model of this plan is too large to export.");
    }
  }

  public Result solve(Model model) {
    return open(model).solve();
  }

  /** For solves with a budget, or under assumptions. */
  public Session open(Model model) {
    Session session = start(choose(model), model);
    return export.map(file -> file.recording(model, session)).orElse(session);
  }

  private Backend choose(Model model) {
    Model.Kind kind = model.kind();
    Backend backend = wanted.filter(asked -> asked.takes(kind)).orElse(Backend.bestFor(model));
    Optional<String> failure = backend.needsOrTools() ? OrTools.loadFailure() : Optional.empty();
    if (failure.isPresent()) {
      backend = Backend.OJALGO;
      notices.accept(
          "OR-Tools cannot be loaded, so the much slower ojalgo is used: " + failure.get());
    }
    if (wanted.isPresent() && !wanted.get().takes(kind)) {
      notices.accept(
          "The solver %s cannot take a model with %s, so %s solves it."
              .formatted(
                  Words.keyword(wanted.get()),
                  kind == Model.Kind.MIXED ? "real numbers" : "integers or an objective",
                  Words.keyword(backend)));
    }
    return backend;
  }

  private Session start(Backend backend, Model model) {
    return switch (backend) {
      case SAT -> new SatSession(model, deadline);
      case CP_SAT -> new WatchedSession(new CpSat(), model, deadline);
      case SCIP -> new WatchedSession(OrToolsMip::scip, model, deadline);
      case HIGHS -> new WatchedSession(OrToolsMip::highs, model, deadline);
      case OJALGO -> new WatchedSession(OjAlgo::solve, model, deadline);
      case CPLEX -> new WatchedSession(new Cplex(CplexLibrary.installed()), model, deadline);
    };
  }
}
