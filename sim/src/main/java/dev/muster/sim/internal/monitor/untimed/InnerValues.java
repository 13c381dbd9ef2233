package dev.muster.sim.internal.monitor.untimed;

import dev.muster.formula.Formula;
import dev.muster.unstable.automata.Residual;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Whether one robot adds to one count, in each letter of a word. Until the robot's later steps
 * decide the inner formula, a guess stands in for it. Letters that ask the same of those steps
 * share one open value, so a step costs the number of distinct open values.
 */
final class InnerValues {
  /** Letters from a stretch up to {@code end}. */
  private static final class Span {
    final RevisableWord<?>.Stretch from;
    long end = Long.MAX_VALUE;

    Span(RevisableWord<?>.Stretch from) {
      this.from = from;
    }
  }

  private static final class OpenValue {
    Residual residual;
    boolean counted;
    List<Span> spans = new ArrayList<>(2);

    OpenValue(Residual residual, boolean counted) {
      this.residual = residual;
      this.counted = counted;
    }
  }

  /**
   * One of a word's counts.
   *
   * @param negated whether it counts the robots that do not satisfy a counter, failed ones included
   * @param followsPlan whether open values are guessed from the plan; if not, they count as true
   */
  record Column(
      RevisableWord<?> word, int index, InnerFormula inner, boolean negated, boolean followsPlan) {}

  private final Column column;
  private final int robot;
  private final List<OpenValue> open = new ArrayList<>(2);
  private @Nullable OpenValue current;
  private @Nullable Span currentSpan;
  private boolean counted;
  private boolean overdue;

  InnerValues(Column column, int robot) {
    this.column = column;
    this.robot = robot;
  }

  void start() {
    open.clear();
    current = null;
    currentSpan = null;
    counted = false;
    overdue = false;
  }

  int robot() {
    return robot;
  }

  /** In the latest letter. */
  boolean isCounted() {
    return counted;
  }

  /** Whether a deadline has made one of its values false. */
  boolean isOverdue() {
    return overdue;
  }

  /** Whether no step of the robot can change anything any more. */
  boolean isFinished() {
    return column.word().isComplete() && (open.isEmpty() || column.inner().ignoresPrefixes());
  }

  /** The robot commits a step. Tells whether that changed anything. */
  boolean step(Set<String> labels, double time, Predicate<Formula> planned) {
    boolean changed = false;
    for (int i = 0; i < open.size(); i++) {
      OpenValue value = open.get(i);
      Residual next = column.inner().next(value.residual, labels, time);
      changed |= !next.equals(value.residual);
      value.residual = next;
    }
    if (changed) {
      decideAndMerge();
    }
    return show(labels, time, planned) || changed;
  }

  /** From the present letter on, the formula is read on these labels and then the later steps. */
  boolean show(Set<String> labels, double time, Predicate<Formula> planned) {
    if (column.word().isComplete()) {
      return false;
    }
    InnerFormula inner = column.inner();
    Residual residual = inner.next(inner.initial(), labels, time);
    if (residual.isFalse() || residual.isTrue()) {
      return change(null, residual.isTrue());
    }
    OpenValue value = find(residual, open.size());
    if (value == null) {
      value = new OpenValue(residual, !column.followsPlan() || planned.test(inner.formula()));
      open.add(value);
    }
    return change(value, value.counted);
  }

  /** The rest of the robot's trace is known, and satisfies these formulas. */
  void decide(Predicate<Formula> rest) {
    open.forEach(value -> set(value, rest.test(value.residual.formula())));
    open.clear();
    current = null;
  }

  /** The rest of the robot's route has changed, and satisfies these formulas. */
  void guess(Predicate<Formula> rest) {
    if (column.followsPlan()) {
      open.forEach(value -> set(value, rest.test(value.residual.formula())));
    }
  }

  /** From the present letter on, the robot satisfies nothing. */
  void leave() {
    if (!column.word().isComplete()) {
      change(null, column.negated());
    }
  }

  double firstDue() {
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < open.size(); i++) {
      first = Math.min(first, open.get(i).residual.firstDue());
    }
    return first;
  }

  /** Lets the deadlines up to this time pass. */
  void expire(double time) {
    if (firstDue() <= time) {
      for (OpenValue value : open) {
        value.residual = value.residual.after(time);
        overdue |= value.residual.isFalse();
      }
      decideAndMerge();
    }
  }

  private void decideAndMerge() {
    for (int i = open.size() - 1; i >= 0; i--) {
      OpenValue value = open.get(i);
      OpenValue twin = null;
      if (value.residual.isFalse() || value.residual.isTrue()) {
        set(value, value.residual.isTrue());
      } else {
        twin = find(value.residual, i);
        if (twin == null) {
          continue;
        }
        twin.spans.addAll(value.spans);
      }
      open.remove(i);
      current = current == value ? twin : current;
    }
  }

  private @Nullable OpenValue find(Residual residual, int amongFirst) {
    for (int i = 0; i < amongFirst; i++) {
      if (open.get(i).residual.equals(residual)) {
        return open.get(i);
      }
    }
    return null;
  }

  private void set(OpenValue value, boolean counts) {
    if (value.counted != counts) {
      value.counted = counts;
      value.spans.forEach(span -> span.from.add(span.end, column.index(), counts ? 1 : -1));
      counted = value == current ? counts : counted;
    }
  }

  private boolean change(@Nullable OpenValue value, boolean counts) {
    if (value == current && counts == counted) {
      return false;
    }
    RevisableWord<?>.Stretch present = column.word().present();
    if (currentSpan != null) {
      currentSpan.end = present.first;
    }
    if (counts != counted) {
      present.add(Long.MAX_VALUE, column.index(), counts ? 1 : -1);
    }
    current = value;
    counted = counts;
    currentSpan = null;
    if (value != null) {
      currentSpan = new Span(present);
      value.spans.add(currentSpan);
    }
    return true;
  }
}
