package dev.muster.formula;

/** {@code true} or {@code false}. */
public record Constant(boolean value) implements Formula {
  public static final Constant TRUE = new Constant(true);
  public static final Constant FALSE = new Constant(false);

  @Override
  public String toString() {
    return Boolean.toString(value);
  }
}
