package dev.muster.planner.internal.cltl;

import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import java.util.Arrays;

/** A mission and a motion in one model, with a literal to switch on each requirement. */
final class LassoModel<T> {
  private final Model model = new Model();
  private final LoopChoice choice;
  private final Encoding.Motion<T> motion;
  private final int[] requirements;

  LassoModel(Encoding<T> encoding, Loop loop) {
    choice = new LoopChoice(model, loop);
    motion = encoding.write(model, choice);
    requirements = encoding.mission(loop).encode(model, this::literal);
  }

  /** The model, with every requirement on. */
  Model requireAll() {
    Arrays.stream(requirements).forEach(model::clause);
    return model;
  }

  /** A literal of its own for each requirement, to be assumed. */
  int[] addSwitches() {
    int[] switches = model.bools(requirements.length);
    for (int i = 0; i < switches.length; i++) {
      model.clauseIf(switches[i], requirements[i]);
    }
    return switches;
  }

  LoopChoice loop() {
    return choice;
  }

  Model model() {
    return model;
  }

  T read(Solution solution) {
    return motion.reader().apply(solution, choice.chosen(solution));
  }

  private int literal(Fact fact) {
    return fact instanceof Fact.LoopsTo start
        ? choice.startsAt(start.step())
        : motion.literal().applyAsInt(fact);
  }
}
