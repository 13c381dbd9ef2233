package dev.muster.planner.internal.cltl;

import dev.muster.unstable.logic.Lasso;
import java.util.Optional;

/**
 * The lassos that one model covers: steps 0 to horizon − 1, then back to the start of the loop.
 *
 * @param fixed the only lasso covered; absent where the solver may choose the start
 * @param closes false for a relaxation that covers the first steps of all longer plans too: there
 *     is no loop, and whatever the mission asks of later steps is taken as done
 */
public record Loop(int horizon, Optional<Lasso> fixed, boolean closes) {
  public static Loop free(int horizon) {
    return new Loop(horizon, Optional.empty(), true);
  }

  public static Loop of(Lasso lasso) {
    return new Loop(lasso.length(), Optional.of(lasso), true);
  }

  static Loop open(int horizon) {
    return new Loop(horizon, Optional.empty(), false);
  }
}
