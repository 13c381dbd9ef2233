package dev.muster.planner.internal.solver;

import dev.muster.planning.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import org.logicng.datastructures.Tristate;

/**
 * Solves a Boolean model with Glucose, feeding it whatever the model has gained since last time.
 */
final class SatSession implements Session {
  private static final int CLAUSES_BETWEEN_CHECKS = 4096;

  private final Model model;
  private final Deadline deadline;
  private final Glucose sat = new Glucose();

  /** Glucose's number for each variable of the model. Counters take numbers in between. */
  private final IntList variables = IntArrayList.of(0, Model.TRUE);

  private int clausesLoaded;
  private int countsLoaded;
  private long conflicts;

  SatSession(Model model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
  }

  @Override
  public Result solveWithin(long budget, int... assumptions) {
    if (!load()) {
      return new Result.Limit(deadline.describe());
    }

    conflicts = 0;
    Tristate answer =
        sat.searchWhile(
            () -> ++conflicts <= budget && !deadline.hasPassed(), translate(assumptions));
    return switch (answer) {
      case TRUE -> new Result.Optimal(new Solution(model, i -> sat.holds(translate(i)) ? 1 : 0));
      case FALSE -> new Result.Infeasible(core(assumptions));
      case UNDEF -> new Result.Limit(deadline.hasPassed() ? deadline.describe() : BUDGET_SPENT);
    };
  }

  /** Returns whether there is time left. */
  private boolean load() {
    while (variables.size() <= model.columns.last()) {
      variables.add(sat.bool());
    }
    while (clausesLoaded < model.clauses.size()) {
      if (clausesLoaded % CLAUSES_BETWEEN_CHECKS == 0 && deadline.hasPassed()) {
        return false;
      }
      sat.clause(translate(model.clauses.get(clausesLoaded++)));
    }
    CountClauses encoder = new CountClauses(sat);
    while (countsLoaded < model.counts.size() && !deadline.hasPassed()) {
      Model.AtLeast count = model.counts.get(countsLoaded++);
      encoder.atLeastIf(translate(count.condition()), count.minimum(), translate(count.literals()));
    }
    return !deadline.hasPassed();
  }

  private List<Integer> core(int[] assumptions) {
    IntSet core = sat.core();
    return Arrays.stream(assumptions)
        .filter(literal -> core.contains(translate(literal)))
        .distinct()
        .boxed()
        .toList();
  }

  private int[] translate(int[] literals) {
    int[] translated = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      translated[i] = translate(literals[i]);
    }
    return translated;
  }

  private int translate(int literal) {
    return Integer.signum(literal) * variables.getInt(Math.abs(literal));
  }
}
