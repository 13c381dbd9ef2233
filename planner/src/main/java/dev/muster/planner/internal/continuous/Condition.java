package dev.muster.planner.internal.continuous;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Variable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Linear inequalities over the robots' states, joined by "and" and "or". */
sealed interface Condition {
  Condition ALWAYS = new All(List.of());
  Condition NEVER = new Any(List.of());

  /** A sum that must not be positive. It is a distance, from a state of this robot and step. */
  record Inequality(Linear sum, int robot, int step) implements Condition {
    @Override
    public double excess(ToDoubleFunction<Variable> values) {
      return sum.valueAt(values);
    }
  }

  record All(List<Condition> parts) implements Condition {
    @Override
    public double excess(ToDoubleFunction<Variable> values) {
      return parts.stream()
          .mapToDouble(part -> part.excess(values))
          .max()
          .orElse(Double.NEGATIVE_INFINITY);
    }
  }

  record Any(List<Condition> parts) implements Condition {
    @Override
    public double excess(ToDoubleFunction<Variable> values) {
      return parts.stream()
          .mapToDouble(part -> part.excess(values))
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  /** How far the values are from meeting this. If they do, how well, as a negative number. */
  double excess(ToDoubleFunction<Variable> values);

  static Condition all(Stream<Condition> parts) {
    return join(parts, ALWAYS, NEVER, All::new);
  }

  static Condition any(Stream<Condition> parts) {
    return join(parts, NEVER, ALWAYS, Any::new);
  }

  private static Condition join(
      Stream<Condition> parts,
      Condition neutral,
      Condition decisive,
      Function<List<Condition>, Condition> joined) {
    List<Condition> open = new ArrayList<>();
    for (Iterator<Condition> rest = parts.iterator(); rest.hasNext(); ) {
      Condition part = rest.next();
      if (part.equals(decisive)) {
        return decisive;
      }
      if (!part.equals(neutral)) {
        open.add(part);
      }
    }
    return open.size() == 1 ? open.get(0) : joined.apply(open);
  }
}
