package dev.muster.planner.internal.cltl;

import dev.muster.unstable.logic.Lasso;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The lassos that one model covers: steps 0 to horizon − 1, then back to the start of the loop.
 *
 * @param start absent where the solver may choose it
 * @param closes false for a relaxation that covers the first steps of all longer plans too: there
 *     is no loop, and whatever the mission asks of later steps is taken as done
 */
public record Loop(int horizon, OptionalInt start, boolean closes) {
  public static Loop free(int horizon) {
    return new Loop(horizon, OptionalInt.empty(), true);
  }

  public static Loop of(Lasso lasso) {
    return new Loop(lasso.length(), OptionalInt.of(lasso.prefix()), true);
  }

  static Loop open(int horizon) {
    return new Loop(horizon, OptionalInt.empty(), false);
  }

  /** The only lasso covered, if the start is fixed. */
  public Optional<Lasso> fixed() {
    return start.isPresent() ? Optional.of(new Lasso(start.getAsInt(), horizon)) : Optional.empty();
  }
}
