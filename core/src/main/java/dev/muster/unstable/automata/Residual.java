package dev.muster.unstable.automata;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a formula still asks after a finite word: the runs of its tableau that are alive. Equal
 * residuals ask the same of the rest of the word. With a deadline, a run also ends once it has put
 * off an until for that long. The residuals of one formula share caches, and are for one thread.
 */
public final class Residual {
  /** A state, and by when each until that it has put off must be met. */
  private record Run(Bits state, Map<Integer, Double> due) {
    double firstDue() {
      return due.isEmpty() ? Double.POSITIVE_INFINITY : Collections.min(due.values());
    }

    boolean implies(Run other) {
      return state.containsAll(other.state)
          && other.due.entrySet().stream()
              .allMatch(
                  until ->
                      due.getOrDefault(until.getKey(), Double.POSITIVE_INFINITY)
                          <= until.getValue());
    }
  }

  private record Input(Letter least, Letter most) {}

  private final Family family;
  private final Set<Run> runs;
  private final boolean isTrue;
  private final boolean isPatient;
  private final double firstDue;
  private final @Nullable Residual[] numbered;
  private final Map<Input, Residual> hashed = new HashMap<>();
  private @Nullable Formula formula;

  private Residual(Family family, Set<Run> runs) {
    this.family = family;
    this.runs = runs;
    isTrue = runs.stream().anyMatch(run -> run.state().isEmpty());
    isPatient =
        !family.hasDeadline()
            && runs.stream().anyMatch(run -> family.tableau.isPatient(run.state()));
    firstDue = runs.stream().mapToDouble(Run::firstDue).min().orElse(Double.POSITIVE_INFINITY);
    numbered = new Residual[family.hasDeadline() ? 0 : family.alphabet.numberedLetters()];
  }

  /**
   * A formula of either layer, before the first letter.
   *
   * @param deadline how long an until may be put off; infinite for ever
   */
  public static Residual of(Formula formula, Alphabet alphabet, double deadline) {
    Family family = new Family(formula, alphabet, deadline);
    return family.residual(List.of(new Run(family.tableau.stateOf(family.root), Map.of())));
  }

  /** Whether no continuation satisfies it. */
  public boolean isFalse() {
    return runs.isEmpty();
  }

  /** Whether it plainly asks nothing more. */
  public boolean isTrue() {
    return isTrue;
  }

  /** Whether no finite word can make it false. */
  public boolean isPatient() {
    return isPatient;
  }

  /** After one more letter, read at this time, whose levels lie between these two. */
  public Residual next(Letter least, Letter most, double time) {
    if (family.hasDeadline()) {
      return step(least, most, time);
    }
    if (numbered.length > 0 && least.number() == most.number()) {
      Residual known = numbered[least.number()];
      if (known == null) {
        known = step(least, most, time);
        numbered[least.number()] = known;
      }
      return known;
    }
    Residual known = hashed.get(new Input(least, most));
    if (known == null) {
      known = step(least, most, time);
      hashed.put(new Input(least.copy(), most.copy()), known);
    }
    return known;
  }

  /** When a run next ends unless a letter saves it; infinite without a deadline. */
  public double firstDue() {
    return firstDue;
  }

  /** Without the runs that are due by this time. */
  public Residual after(double time) {
    return firstDue > time
        ? this
        : family.residual(runs.stream().filter(run -> run.firstDue() > time).toList());
  }

  /** What the rest of the word must satisfy, deadlines apart. */
  public Formula formula() {
    if (formula == null) {
      formula = Constant.FALSE;
      for (Run run : runs) {
        Formula obligations = Constant.TRUE;
        for (int node : run.state().toArray()) {
          obligations = Operator.AND.of(obligations, family.parts.get(node));
        }
        formula = Operator.OR.of(formula, obligations);
      }
    }
    return formula;
  }

  private Residual step(Letter least, Letter most, double time) {
    List<Run> reached = new ArrayList<>();
    for (Run run : runs) {
      for (Move move : family.tableau.moves(run.state(), least, most)) {
        Map<Integer, Double> due = new HashMap<>();
        for (int until : family.hasDeadline() ? move.postponed().toArray() : new int[0]) {
          due.put(until, run.due().getOrDefault(until, time + family.deadline));
        }
        reached.add(new Run(move.next(), due));
      }
    }
    return family.residual(reached);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (family.hasDeadline() && other instanceof Residual that && runs.equals(that.runs));
  }

  @Override
  public int hashCode() {
    return runs.hashCode();
  }

  private static final class Family {
    private final Alphabet alphabet;
    private final double deadline;
    private final List<Formula> parts;
    private final int root;
    private final Tableau tableau;
    private final Liveness liveness;
    private final Map<Set<Run>, Residual> known = new HashMap<>();

    Family(Formula formula, Alphabet alphabet, double deadline) {
      Shape shape = Shape.of(formula, alphabet);
      this.alphabet = alphabet;
      this.deadline = deadline;
      parts = Shape.partsOf(NormalForm.of(formula), NormalForm.ofNegation(formula));
      root = shape.formula();
      tableau = new Tableau(shape);
      liveness = new Liveness(shape, tableau);
    }

    boolean hasDeadline() {
      return deadline < Double.POSITIVE_INFINITY;
    }

    Residual residual(List<Run> runs) {
      Set<Run> weakest = new LinkedHashSet<>();
      for (Run run : runs) {
        if (weakest.stream().noneMatch(run::implies) && liveness.isLive(run.state())) {
          weakest.removeIf(other -> other.implies(run));
          weakest.add(run);
        }
      }
      if (hasDeadline()) {
        return new Residual(this, weakest);
      }
      Limits.check(known.size(), Limits.MOST_STATES, "states");
      return known.computeIfAbsent(weakest, added -> new Residual(this, added));
    }
  }
}
