package dev.muster.planner.internal.solver;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.BooleanSupplier;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.GlucoseConfig;
import org.logicng.solvers.sat.GlucoseSyrup;
import org.logicng.solvers.sat.MiniSatConfig;

/** LogicNG's Glucose, below its formula layer, with literals written as in {@link Model}. */
final class Glucose extends GlucoseSyrup {
  Glucose() {
    super(MiniSatConfig.builder().incremental(false).build(), GlucoseConfig.builder().build());
    clause(bool());
  }

  /** A new variable. The first, made by the constructor, is {@link Model#TRUE}. */
  int bool() {
    return newVar(true, true) + 1;
  }

  void clause(int... literals) {
    if (ok) {
      addClause(vector(literals), null);
    }
  }

  /** Searches, and asks after each conflict whether to go on. */
  Tristate searchWhile(BooleanSupplier goOn, int[] assumed) {
    SATHandler onConflict =
        new SATHandler() {
          @Override
          public boolean detectedConflict() {
            // A conflict at the root is the proof, and would be forgotten by stopping on it.
            return decisionLevel() == 0 || goOn.getAsBoolean();
          }
        };
    return solve(onConflict, vector(assumed));
  }

  boolean holds(int variable) {
    return model.get(variable - 1);
  }

  /** The assumptions behind the last refutation. */
  IntSet core() {
    IntSet core = new IntOpenHashSet();
    for (int i = 0; i < conflict.size(); i++) {
      int negation = conflict.get(i);
      core.add((var(negation) + 1) * (sign(negation) ? 1 : -1));
    }
    return core;
  }

  private static LNGIntVector vector(int[] literals) {
    LNGIntVector vector = new LNGIntVector(Math.max(1, literals.length));
    for (int literal : literals) {
      vector.push(mkLit(Math.abs(literal) - 1, literal < 0));
    }
    return vector;
  }
}
