package dev.muster.testkit;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded random formulas of both layers, for property tests. */
public final class RandomFormulas {
  private static final int MOST_INNER_DEPTH = 2;

  private final Random random;
  private final List<String> labels;
  private final List<Group> groups;
  private final List<Operator> innerOperators;
  private final List<Operator> outerOperators;

  /** Formulas with every operator in both layers, whose counts range over these groups. */
  public RandomFormulas(Random random, List<String> labels, List<Group> groups) {
    this(random, labels, groups, List.of(Operator.values()), List.of(Operator.values()));
  }

  private RandomFormulas(
      Random random,
      List<String> labels,
      List<Group> groups,
      List<Operator> innerOperators,
      List<Operator> outerOperators) {
    this.random = random;
    this.labels = List.copyOf(labels);
    this.groups = List.copyOf(groups);
    this.innerOperators = innerOperators;
    this.outerOperators = outerOperators;
  }

  /** Leaves X out of both layers. */
  public RandomFormulas withoutNext() {
    return without(Operator.NEXT::equals, Operator.NEXT::equals);
  }

  public RandomFormulas withoutInnerNext() {
    return without(Operator.NEXT::equals, operator -> false);
  }

  public RandomFormulas withoutTemporalInner() {
    return without(Operator::isTemporal, operator -> false);
  }

  /** A formula over labels, with operators nested at most this deep. */
  public Formula inner(int depth) {
    return formula(depth, innerOperators, () -> new Label(pick(labels)));
  }

  /** A formula over counts, with operators nested at most this deep. */
  public Formula outer(int depth) {
    List<Count> earlier = new ArrayList<>();
    return formula(depth, outerOperators, () -> relatedCount(earlier));
  }

  /** Half of all counts are of a bare label; a few have a minimum of 0 or N + 1. */
  public Count count() {
    Formula inner = random.nextBoolean() ? new Label(pick(labels)) : inner(MOST_INNER_DEPTH);
    return countOf(inner, pick(groups));
  }

  /** Often reuses a counter, since different minimums of one counter depend on each other. */
  private Count relatedCount(List<Count> earlier) {
    if (!earlier.isEmpty() && random.nextInt(3) == 0) {
      Count other = pick(earlier);
      return countOf(other.inner(), other.group());
    }
    Count count = count();
    earlier.add(count);
    return count;
  }

  private Count countOf(Formula inner, Group group) {
    int minimum =
        random.nextInt(12) == 0
            ? random.nextInt(2) * (group.size() + 1)
            : 1 + random.nextInt(group.size());
    return new Count(inner, group, minimum);
  }

  private Formula formula(int depth, List<Operator> operators, Supplier<Formula> leaf) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return random.nextInt(25) == 0 ? new Constant(random.nextBoolean()) : leaf.get();
    }
    Operator operator = pick(operators);
    int arity =
        switch (operator) {
          case NOT, NEXT, EVENTUALLY, ALWAYS -> 1;
          case AND, OR -> random.nextInt(6) == 0 ? 3 : 2;
          default -> 2;
        };
    return new Operation(
        operator, Stream.generate(() -> formula(depth - 1, operators, leaf)).limit(arity).toList());
  }

  private RandomFormulas without(Predicate<Operator> inside, Predicate<Operator> outside) {
    return new RandomFormulas(
        random,
        labels,
        groups,
        innerOperators.stream().filter(inside.negate()).toList(),
        outerOperators.stream().filter(outside.negate()).toList());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
