package dev.muster.planner.internal.solver;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.function.ToDoubleFunction;

/** A weighted sum of variables and literals, plus a constant. {@code plus} changes it in place. */
public final class Linear {
  private final Int2DoubleMap weights = new Int2DoubleLinkedOpenHashMap();
  private double constant;

  public static Linear of(Variable... variables) {
    Linear sum = new Linear();
    for (Variable variable : variables) {
      sum.plus(1, variable);
    }
    return sum;
  }

  /** How many of the literals hold. */
  public static Linear count(int... literals) {
    Linear sum = new Linear();
    for (int literal : literals) {
      sum.plusIf(literal, 1);
    }
    return sum;
  }

  public Linear plus(double amount) {
    constant += amount;
    return this;
  }

  public Linear plus(double weight, Variable variable) {
    return add(variable.index(), weight);
  }

  public Linear plus(double factor, Linear other) {
    int[] indices = other.indices();
    double[] added = other.weights();
    for (int i = 0; i < indices.length; i++) {
      add(indices[i], factor * added[i]);
    }
    return plus(factor * other.constant);
  }

  /** Adds an amount that counts only where the literal holds. */
  public Linear plusIf(int literal, double amount) {
    if (Math.abs(literal) == Model.TRUE) {
      return literal == Model.TRUE ? plus(amount) : this;
    }
    return literal > 0 ? add(literal, amount) : plus(amount).add(-literal, -amount);
  }

  public double valueAt(ToDoubleFunction<Variable> values) {
    double sum = constant;
    for (Int2DoubleMap.Entry term : weights.int2DoubleEntrySet()) {
      sum += term.getDoubleValue() * values.applyAsDouble(new Variable(term.getIntKey()));
    }
    return sum;
  }

  double constant() {
    return constant;
  }

  double weight(int index) {
    return weights.get(index);
  }

  int[] indices() {
    return weights.keySet().toIntArray();
  }

  /** In the order of {@link #indices}. */
  double[] weights() {
    return weights.values().toDoubleArray();
  }

  private Linear add(int index, double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("weight " + weight);
    }
    double sum = weights.get(index) + weight;
    if (sum == 0) {
      weights.remove(index);
    } else {
      weights.put(index, sum);
    }
    return this;
  }
}
