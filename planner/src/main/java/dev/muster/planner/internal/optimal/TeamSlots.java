package dev.muster.planner.internal.optimal;

import dev.muster.planner.internal.model.RobotClass;
import dev.muster.scenario.Robot;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The team, arranged in slots so that interchangeable robots are side by side. A team state lists
 * the robots' states by slot, ascending within each kind, and so stands for all its permutations.
 */
final class TeamSlots {
  private final List<Robot> robots = new ArrayList<>();
  private final List<RobotSystem> systems = new ArrayList<>();
  private final IntArrayList firstOfKind = new IntArrayList();

  /** The robots of a class must have equal worlds. */
  TeamSlots(List<Robot> team, List<RobotClass> classes, Clock clock) {
    for (RobotClass alike : classes) {
      List<Robot> kind = alike.members().stream().map(team::get).toList();
      RobotSystem system = new RobotSystem(kind.get(0).graph(), clock);
      int first = robots.size();
      kind.stream().sorted(Comparator.comparingInt(TeamSlots::startOf)).forEach(robots::add);
      systems.addAll(Collections.nCopies(kind.size(), system));
      firstOfKind.addAll(Collections.nCopies(kind.size(), first));
    }
  }

  private static int startOf(Robot robot) {
    return robot.graph().indexOf(robot.start());
  }

  int size() {
    return robots.size();
  }

  /** The robot that starts in a slot. Later the slot may hold any of its kind. */
  Robot robot(int slot) {
    return robots.get(slot);
  }

  RobotSystem system(int slot) {
    return systems.get(slot);
  }

  boolean isLikePrevious(int slot) {
    return firstOfKind.getInt(slot) < slot;
  }

  int[] start() {
    return robots.stream().mapToInt(TeamSlots::startOf).toArray();
  }

  /** Whether the start is its own only permutation, so that all permutations are reached alike. */
  boolean startsSymmetric() {
    return permutations(start()).equals(BigInteger.ONE);
  }

  long travellingStates() {
    return systems.stream().distinct().mapToLong(RobotSystem::travellingStates).sum();
  }

  /** Sorts the states of each kind, and notes in {@code origin} which slot each came from. */
  void sort(int[] state, int[] origin) {
    for (int slot = 0; slot < state.length; slot++) {
      int moving = state[slot];
      int place = slot;
      for (; place > firstOfKind.getInt(slot) && state[place - 1] > moving; place--) {
        state[place] = state[place - 1];
        origin[place] = origin[place - 1];
      }
      state[place] = moving;
      origin[place] = slot;
    }
  }

  /** How many states of named robots a sorted state stands for. */
  BigInteger permutations(int[] state) {
    BigInteger count = BigInteger.ONE;
    int alike = 1;
    for (int slot = 0; slot < state.length; slot++) {
      if (isLikePrevious(slot)) {
        alike = state[slot] == state[slot - 1] ? alike + 1 : 1;
        int ofKind = slot - firstOfKind.getInt(slot) + 1;
        count = count.multiply(BigInteger.valueOf(ofKind)).divide(BigInteger.valueOf(alike));
      } else {
        alike = 1;
      }
    }
    return count;
  }
}
