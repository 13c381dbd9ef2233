package dev.muster.planner.internal.cltl;

import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.unstable.logic.Lasso;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/**
 * One way to write the robots' motion into a model.
 *
 * @param <T> the motion as read from a solution
 */
public interface Encoding<T> {
  /**
   * The motion's variables in one model.
   *
   * @param literal gives one that implies a fact of the kind that {@link #mission} is over
   */
  record Motion<T>(ToIntFunction<Fact> literal, BiFunction<Solution, Lasso, T> reader) {}

  MissionCircuit mission(Loop loop);

  /** Whether a model in which no loop starts covers the first steps of every longer motion. */
  default boolean refutesOpenly() {
    return true;
  }

  /**
   * Writes starts, moves, the closing of the loop, and collision avoidance.
   *
   * @throws dev.muster.error.LimitException if the model would be too large
   */
  Motion<T> write(Model model, LoopChoice loop);
}
