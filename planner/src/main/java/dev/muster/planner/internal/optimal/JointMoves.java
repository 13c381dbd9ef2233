package dev.muster.planner.internal.optimal;

import dev.muster.planner.internal.optimal.RobotSystem.Leg;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the transitions of a team state (Algorithm 1): each robot picks a leg, and time passes
 * until the first arrives. Interchangeable robots in one state pick in ascending order, which
 * leaves out only permutations.
 */
final class JointMoves {
  /**
   * One transition of the team.
   *
   * @param legs what the robot in each slot does
   * @param origins for each slot afterwards, the slot that its robot had before
   */
  record TeamMove(long ticks, List<Leg> legs, List<Integer> origins) {}

  private final Roster roster;
  private final boolean avoidsCollisions;
  private final int[] choice;
  private final Leg[] legs;
  private final int[] next;
  private final int[] origin;
  private long ticks;

  JointMoves(Roster roster, boolean avoidsCollisions) {
    this.roster = roster;
    this.avoidsCollisions = avoidsCollisions;
    this.choice = new int[roster.size()];
    this.legs = new Leg[roster.size()];
    this.next = new int[roster.size()];
    this.origin = new int[roster.size()];
  }

  /** Runs the visitor once for each move, which the other methods describe meanwhile. */
  void forEach(int[] state, Runnable visitor) {
    choose(state, 0, Long.MAX_VALUE, visitor);
  }

  /** How many moves a state has if none collides, without listing them. */
  double count(int[] state) {
    double count = 1;
    int twins = 0;
    for (int slot = 0; slot < state.length; slot++) {
      twins = isTwin(state, slot) ? twins + 1 : 0;
      count = count * (roster.system(slot).legs(state[slot]).size() + twins) / (twins + 1);
    }
    return count;
  }

  private boolean isTwin(int[] state, int slot) {
    return roster.isLikePrevious(slot) && state[slot] == state[slot - 1];
  }

  long ticks() {
    return ticks;
  }

  /** The sorted state that the move leads to. */
  int[] next() {
    return next;
  }

  TeamMove copy() {
    return new TeamMove(ticks, List.of(legs), Arrays.stream(origin).boxed().toList());
  }

  private void choose(int[] state, int slot, long soonest, Runnable visitor) {
    if (slot == state.length) {
      ticks = soonest;
      for (int each = 0; each < state.length; each++) {
        next[each] = roster.system(each).advance(legs[each], ticks);
      }
      roster.sort(next, origin);
      visitor.run();
      return;
    }
    List<Leg> options = roster.system(slot).legs(state[slot]);
    for (int option = isTwin(state, slot) ? choice[slot - 1] : 0;
        option < options.size();
        option++) {
      choice[slot] = option;
      legs[slot] = options.get(option);
      if (!avoidsCollisions || isClearOfEarlier(slot)) {
        choose(state, slot + 1, Math.min(soonest, legs[slot].remaining()), visitor);
      }
    }
  }

  /** Legs are never abandoned, so two that end at one place at one time are as good as a crash. */
  private boolean isClearOfEarlier(int slot) {
    for (int other = 0; other < slot; other++) {
      boolean meet =
          to(slot).equals(to(other)) && (isThereFor(slot, other) || isThereFor(other, slot));
      boolean headOn =
          to(slot).equals(from(other))
              && from(slot).equals(to(other))
              && !from(slot).equals(to(slot));
      if (meet || headOn) {
        return false;
      }
    }
    return true;
  }

  /** Whether a robot is at the end of its leg at the moment when another ends its own. */
  private boolean isThereFor(int slot, int other) {
    long spare = legs[slot].remaining() - legs[other].remaining();
    return spare == 0 || (spare > 0 && roster.system(slot).isStay(legs[slot]));
  }

  private String from(int slot) {
    return roster.system(slot).nameOf(legs[slot].edge().from());
  }

  private String to(int slot) {
    return roster.system(slot).nameOf(legs[slot].edge().to());
  }
}
