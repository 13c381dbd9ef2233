package dev.muster.planner.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem for any back end: clauses, counts and linear rows over Booleans, integers and reals.
 *
 * <p>A literal is an {@code int} other than 0, and its negation is its negative. {@link #TRUE} and
 * {@link #FALSE} may stand wherever a literal does, and are simplified away. Every number has
 * finite bounds, so no model is unbounded and every conditional row has a big-M form.
 */
public final class Model {
  public static final int TRUE = 1;
  public static final int FALSE = -TRUE;

  /** What a back end must handle to solve a model, from the least to the most. */
  enum Kind {
    BOOLEAN,
    INTEGER,
    MIXED
  }

  /** Where the condition holds, at least so many of the literals do. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record AtLeast(int condition, int minimum, int[] literals) {
    Row toRow() {
      return new Row(condition, minimum, Linear.count(literals), Double.POSITIVE_INFINITY);
    }
  }

  final Columns columns = new Columns();
  final LiteralLists clauses = new LiteralLists();
  final List<AtLeast> counts = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  private Linear objective = new Linear();

  private boolean networkFlow;
  private boolean tightRelaxation;

  /** The positive literal of a new Boolean. */
  public int bool() {
    return columns.addBoolean();
  }

  public int[] bools(int count) {
    int[] literals = new int[count];
    Arrays.setAll(literals, i -> bool());
    return literals;
  }

  public Variable integer(long lower, long upper) {
    return new Variable(columns.addNumber((double) lower, (double) upper, true));
  }

  public Variable real(double lower, double upper) {
    return new Variable(columns.addNumber(lower, upper, false));
  }

  /** At least one of the literals holds. */
  public void clause(int... literals) {
    if (occurrences(TRUE, literals) == 0) {
      clauses.add(literals);
    }
  }

  /** Where the condition holds, at least one of the literals does. */
  public void clauseIf(int condition, int... literals) {
    int[] clause = Arrays.copyOf(literals, literals.length + 1);
    clause[literals.length] = -condition;
    clause(clause);
  }

  /** A literal that implies one of these. It is free to be false: one polarity is encoded. */
  public int implyingAny(int... literals) {
    if (occurrences(TRUE, literals) > 0) {
      return TRUE;
    }
    int[] open = Arrays.stream(literals).filter(literal -> literal != FALSE).toArray();
    if (open.length <= 1) {
      return open.length == 0 ? FALSE : open[0];
    }
    int any = bool();
    clauseIf(any, open);
    return any;
  }

  /** A literal that implies all of these. It is free to be false: one polarity is encoded. */
  public int implyingAll(int... literals) {
    if (occurrences(FALSE, literals) > 0) {
      return FALSE;
    }
    int[] open = Arrays.stream(literals).filter(literal -> literal != TRUE).toArray();
    if (open.length <= 1) {
      return open.length == 0 ? TRUE : open[0];
    }
    int all = bool();
    for (int literal : open) {
      clause(-all, literal);
    }
    return all;
  }

  public void atMost(int maximum, int... literals) {
    int[] negated = Arrays.stream(literals).map(literal -> -literal).toArray();
    atLeastIf(TRUE, literals.length - Math.max(-1, maximum), negated);
  }

  /** Where the condition holds, at least so many literals do. A repeated one counts each time. */
  public void atLeastIf(int condition, int minimum, int... literals) {
    int given = occurrences(TRUE, literals);
    if (condition == FALSE || minimum <= given) {
      return;
    }
    int needed = minimum - given;
    int open = literals.length - given - occurrences(FALSE, literals);
    if (needed > open) {
      clause(-condition);
    } else if (needed == open) {
      Arrays.stream(literals).filter(l -> l != FALSE).forEach(l -> clause(-condition, l));
    } else if (needed == 1) {
      clauseIf(condition, Arrays.stream(literals).filter(l -> l != TRUE).toArray());
    } else {
      int[] variables = Arrays.stream(literals).filter(l -> Math.abs(l) != TRUE).toArray();
      counts.add(new AtLeast(condition, needed, variables));
    }
  }

  public void atLeast(double lower, Linear sum) {
    atLeastIf(TRUE, lower, sum);
  }

  public void atMost(double upper, Linear sum) {
    atMostIf(TRUE, upper, sum);
  }

  public void exactly(double value, Linear sum) {
    betweenIf(TRUE, value, sum, value);
  }

  public void atLeastIf(int condition, double lower, Linear sum) {
    betweenIf(condition, lower, sum, Double.POSITIVE_INFINITY);
  }

  public void atMostIf(int condition, double upper, Linear sum) {
    betweenIf(condition, Double.NEGATIVE_INFINITY, sum, upper);
  }

  /** Where the condition holds, the sum lies within the bounds, of which either may be infinite. */
  public void betweenIf(int condition, double lower, Linear sum, double upper) {
    Row row = new Row(condition, lower, sum, upper);
    if (row.lower > row.upper || (row.indices.length == 0 && (row.lower > 0 || row.upper < 0))) {
      clause(-condition);
    } else if (condition != FALSE
        && (columns.least(row) < row.lower || columns.greatest(row) > row.upper)) {
      rows.add(row);
    }
  }

  /** Replaces the objective. */
  public void minimize(Linear sum) {
    objective = new Linear().plus(1, sum);
  }

  /** Tells the automatic choice that the LP relaxation is nearly whole, as that of a flow is. */
  public void markAsNetworkFlow() {
    networkFlow = true;
  }

  /** Tells CP-SAT that the model is already reduced, and that its LP relaxation is tight. */
  public void relyOnRelaxation() {
    tightRelaxation = true;
  }

  /** The least value that the sum can take within the bounds of its variables. */
  public double least(Linear sum) {
    return sum.constant() + columns.least(new Row(TRUE, 0, sum, 0));
  }

  public double greatest(Linear sum) {
    return sum.constant() + columns.greatest(new Row(TRUE, 0, sum, 0));
  }

  Linear objective() {
    return objective;
  }

  boolean hasObjective() {
    return objective.indices().length > 0;
  }

  boolean isNetworkFlow() {
    return networkFlow;
  }

  boolean hasTightRelaxation() {
    return tightRelaxation;
  }

  /** The assumptions, the clauses and the counts, all in one shape. */
  Stream<AtLeast> overLiterals(int... assumptions) {
    Stream<int[]> all =
        Stream.concat(
            Arrays.stream(assumptions).mapToObj(literal -> new int[] {literal}),
            IntStream.range(0, clauses.size()).mapToObj(clauses::get));
    return Stream.concat(all.map(clause -> new AtLeast(TRUE, 1, clause)), counts.stream());
  }

  Kind kind() {
    if (columns.hasReals() || !rows.stream().allMatch(Row::hasWholeWeights)) {
      return Kind.MIXED;
    }
    return columns.hasNumbers() || !rows.isEmpty() || hasObjective() ? Kind.INTEGER : Kind.BOOLEAN;
  }

  private static int occurrences(int wanted, int[] literals) {
    int found = 0;
    for (int literal : literals) {
      if (literal == 0) {
        throw new IllegalArgumentException("0 is not a literal");
      }
      found += literal == wanted ? 1 : 0;
    }
    return found;
  }
}
