package dev.muster.planner.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A small random model, and its optimum found by trying every assignment. */
final class RandomModel {
  private static final int BOOLEANS = 5;
  private static final int LEAST = -2;
  private static final int VALUES = 6;

  private record Assignment(int bits, int first, int second) implements IntPredicate {
    @Override
    public boolean test(int literal) {
      return (((bits << 2 | 2) >> Math.abs(literal) & 1) == 1) == (literal > 0);
    }
  }

  private record Sum(Linear linear, ToDoubleFunction<Assignment> value) {}

  final Model model = new Model();
  private final List<Predicate<Assignment>> constraints = new ArrayList<>();
  private final List<Variable> integers = new ArrayList<>();
  private final Random random;
  private ToDoubleFunction<Assignment> objective = assignment -> 0;

  RandomModel(long seed, Model.Kind kind) {
    random = new Random(seed * 7919);
    model.bools(BOOLEANS);
    for (int i = 0; i < 4; i++) {
      addCount();
    }

    if (kind != Model.Kind.BOOLEAN) {
      integers.add(model.integer(LEAST, LEAST + VALUES - 1));
      integers.add(model.integer(LEAST, LEAST + VALUES - 1));
      for (int i = 0; i < 3; i++) {
        addRow(kind == Model.Kind.MIXED ? 0.75 : 1);
      }
      addObjective();
      if (seed % 2 == 1) {
        model.relyOnRelaxation();
      }
    }
  }

  int literal() {
    return (1 + random.nextInt(BOOLEANS + 1)) * (random.nextBoolean() ? 1 : -1);
  }

  OptionalDouble optimum(int... assumptions) {
    var values =
        IntStream.range(0, (VALUES * VALUES) << BOOLEANS)
            .mapToObj(
                i ->
                    new Assignment(
                        i / VALUES / VALUES, LEAST + i % VALUES, LEAST + i / VALUES % VALUES))
            .filter(assignment -> Arrays.stream(assumptions).allMatch(assignment))
            .filter(assignment -> constraints.stream().allMatch(c -> c.test(assignment)))
            .mapToDouble(objective);
    return values.min();
  }

  private void addCount() {
    int condition = literal();
    int[] literals = IntStream.generate(this::literal).limit(2 + random.nextInt(5)).toArray();
    int minimum = 1 + random.nextInt(literals.length - 1);
    model.atLeastIf(condition, minimum, literals);
    constraints.add(
        a -> !a.test(condition) || Arrays.stream(literals).filter(a).count() >= minimum);
  }

  private void addRow(double unit) {
    int condition = random.nextInt(3) == 0 ? Model.TRUE : literal();
    Sum sum = sum(unit);
    double middle = (random.nextInt(17) - 8) / 2.0;
    double lower = random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : middle;
    double upper = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : middle + random.nextInt(4);
    model.betweenIf(condition, lower, sum.linear(), upper);
    constraints.add(
        a -> {
          double value = sum.value().applyAsDouble(a);
          return !a.test(condition) || (lower <= value && value <= upper);
        });
  }

  private void addObjective() {
    Sum sum = sum(0.5);
    objective = sum.value();
    model.minimize(sum.linear());
  }

  private Sum sum(double unit) {
    double[] w = random.ints(4, -3, 4).mapToDouble(weight -> weight * unit).toArray();
    int literal = literal();
    return new Sum(
        new Linear()
            .plus(w[0], integers.get(0))
            .plus(w[1], integers.get(1))
            .plusIf(literal, w[2])
            .plus(w[3]),
        a -> w[0] * a.first() + w[1] * a.second() + (a.test(literal) ? w[2] : 0) + w[3]);
  }
}
