package dev.muster.unstable.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Follows all runs of the tableau at once, three times over: for the formula, for its negation, and
 * for the formula with a deadline on each until. When one of them has no run left, that is a
 * verdict (after Bauer, Leucker and Schallhart, "Runtime Verification for LTL and TLTL").
 */
final class Progression {
  /**
   * A state that some run is in.
   *
   * @param overdue the untils that it has postponed ever since the last lap ended
   */
  record Run(Bits state, Bits overdue) {
    boolean implies(Run other) {
      return state.containsAll(other.state) && overdue.containsAll(other.overdue);
    }
  }

  /** All that matters of a finite word. The lists are sorted, so that equal ones compare equal. */
  record Summary(Status status, List<Run> satisfying, List<Run> refuting, List<Run> punctual) {}

  /** Stands for runs that can never all end, or whose end would change no verdict. */
  private static final List<Run> ENDLESS = List.of(new Run(Bits.NONE, Bits.NONE));

  private static final Comparator<Run> SMALLEST_FIRST =
      Comparator.<Run>comparingInt(run -> run.state().size() + run.overdue().size())
          .thenComparing(Run::state)
          .thenComparing(Run::overdue);

  private final Shape shape;
  private final Tableau tableau;
  private final Liveness liveness;

  Progression(Shape shape) {
    this.shape = shape;
    tableau = new Tableau(shape);
    liveness = new Liveness(shape, tableau);
  }

  /** Before the first letter every formula is holding, even one that nothing satisfies. */
  Summary start() {
    List<Run> formula = List.of(new Run(tableau.stateOf(shape.formula()), Bits.NONE));
    List<Run> negation = List.of(new Run(tableau.stateOf(shape.negation()), Bits.NONE));
    return new Summary(Status.HOLDING, shortened(formula), shortened(negation), formula);
  }

  Summary next(Summary summary, Letter letter, boolean endsLap) {
    if (summary.status() == Status.SATISFIED) {
      return summary;
    }
    List<Run> satisfying = shortened(step(summary.satisfying(), letter, false));
    if (satisfying.isEmpty()) {
      return new Summary(Status.VIOLATED, satisfying, ENDLESS, List.of());
    }
    List<Run> refuting = shortened(step(summary.refuting(), letter, false));
    if (refuting.isEmpty()) {
      return new Summary(Status.SATISFIED, ENDLESS, refuting, ENDLESS);
    }
    List<Run> punctual = step(summary.punctual(), letter, endsLap);
    return punctual.isEmpty()
        ? new Summary(Status.MISSED, satisfying, ENDLESS, punctual)
        : new Summary(Status.HOLDING, satisfying, refuting, punctual);
  }

  private List<Run> step(List<Run> runs, Letter letter, boolean endsLap) {
    SortedSet<Run> reached = new TreeSet<>(SMALLEST_FIRST);
    for (Run run : runs) {
      for (Move move : tableau.moves(run.state(), letter)) {
        Bits overdue = run.overdue().and(move.postponed());
        if (!endsLap || overdue.isEmpty()) {
          reached.add(new Run(move.next(), endsLap ? move.postponed() : overdue));
        }
      }
    }
    List<Run> weakest = new ArrayList<>();
    for (Run run : reached) {
      if (weakest.stream().noneMatch(run::implies) && liveness.isLive(run.state())) {
        weakest.add(run);
      }
    }
    return List.copyOf(weakest);
  }

  private List<Run> shortened(List<Run> runs) {
    boolean endless =
        runs.stream()
            .anyMatch(run -> tableau.isPatient(run.state()) && liveness.isLive(run.state()));
    return endless ? ENDLESS : runs;
  }
}
