package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The waits written in a plan, or those among some of its robots, with the rule for when they hold.
 * The robots are its members, numbered from 0 in the order of the team. Waits are numbered too.
 */
public final class Waits {
  /** The fact of a plan in which whoever waits for a failed robot takes over that robot's waits. */
  public static final String INHERITED = "inheritWaits";

  /** How many steps one member's counter is ahead of that of a member who waits for it. */
  public interface Leads {
    long of(int awaited, int waiter);
  }

  /** Picks waits by the member that waits, the step, and the member that is awaited. */
  public interface Filter {
    boolean keeps(int waiter, int step, int awaited);
  }

  private final Plan plan;
  private final int[] robots;
  private final Lasso[] routes;

  /** Where each member's steps begin in {@link #first}. */
  private final int[] firstStep;

  /**
   * For each step of each member in turn, the number of its first wait; one more entry ends the
   * last step's.
   */
  private final int[] first;

  /** The awaited member and the offset of each wait, side by side. */
  private final int[] entries;

  private Waits(Plan plan, int[] robots, Filter filter) {
    this.plan = plan;
    this.robots = robots;
    Map<String, Integer> members = new HashMap<>();
    Arrays.stream(robots)
        .forEach(robot -> members.put(plan.routes().get(robot).robot(), members.size()));
    routes = new Lasso[robots.length];
    firstStep = new int[robots.length];
    IntArrayList firstWaits = IntArrayList.of(0);
    IntArrayList pairs = new IntArrayList();
    Map<Integer, Lasso> shapes = new HashMap<>();
    for (int member = 0; member < robots.length; member++) {
      List<Step> steps = plan.routes().get(robots[member]).steps();
      routes[member] =
          shapes.computeIfAbsent(steps.size(), length -> new Lasso(plan.prefix(), length));
      firstStep[member] = firstWaits.size() - 1;
      for (int step = 0; step < steps.size(); step++) {
        for (Wait wait : steps.get(step).waits()) {
          Integer other = members.get(wait.robot());
          if (other != null && filter.keeps(member, step, other)) {
            pairs.add((int) other);
            pairs.add(wait.offset());
          }
        }
        firstWaits.add(pairs.size() / 2);
      }
    }
    first = firstWaits.toIntArray();
    entries = pairs.toIntArray();
  }

  public static Waits of(Plan plan) {
    return among(plan, IntStream.range(0, plan.routes().size()).toArray());
  }

  boolean areInherited() {
    return Boolean.TRUE.equals(plan.facts().get(INHERITED));
  }

  /** The waits of these robots, given ascending, for each other. */
  public static Waits among(Plan plan, int[] robots) {
    return among(plan, robots, (waiter, step, awaited) -> true);
  }

  public static Waits among(Plan plan, int[] robots, Filter filter) {
    return new Waits(plan, robots, filter);
  }

  /** Some members and all for whom they wait, so that no other robot can affect their timing. */
  public Waits closureOf(int... members) {
    BitSet found = new BitSet();
    IntArrayList open = new IntArrayList(members);
    while (!open.isEmpty()) {
      int member = open.popInt();
      if (!found.get(member)) {
        found.set(member);
        for (int wait = first(member, 0); wait < first(member, routes[member].length()); wait++) {
          open.add(awaited(wait));
        }
      }
    }
    return among(plan, found.stream().map(this::robot).toArray());
  }

  /** Whether a plan has a wait for a later step than its own. Only such waits can deadlock. */
  public static boolean lookAhead(Plan plan) {
    return plan.routes().stream()
        .flatMap(route -> route.steps().stream())
        .flatMap(step -> step.waits().stream())
        .anyMatch(wait -> wait.offset() > 0);
  }

  public int size() {
    return robots.length;
  }

  public int robot(int member) {
    return robots[member];
  }

  /** Negative for a robot that is not a member. */
  public int memberOf(int robot) {
    return Arrays.binarySearch(robots, robot);
  }

  public Lasso route(int member) {
    return routes[member];
  }

  /** The number of a step's first wait. Its others follow, up to {@link #end}. */
  public int first(int member, int step) {
    return first[firstStep[member] + step];
  }

  public int end(int member, int step) {
    return first(member, step + 1);
  }

  public int awaited(int wait) {
    return entries[2 * wait];
  }

  public int offset(int wait) {
    return entries[2 * wait + 1];
  }

  /** How many more steps the awaited member must commit, at this lead, before the wait holds. */
  public long missing(int wait, long lead) {
    return offset(wait) + 1L - lead;
  }

  /**
   * Clears flags until those left are the largest set whose waits hold after they all commit.
   *
   * @param steps for each member, its counter or the index of the step that it committed last
   */
  public void restrictToJointCommit(boolean[] arrived, int[] steps, Leads leads) {
    for (boolean changed = true; changed; ) {
      changed = false;
      // Backwards, since generated rings of waits point at the next robot.
      for (int member = size() - 1; member >= 0; member--) {
        if (arrived[member]
            && !hold(member, routes[member].positionOf(steps[member] + 1L), arrived, leads)) {
          arrived[member] = false;
          changed = true;
        }
      }
    }
  }

  private boolean hold(int member, int step, boolean[] committing, Leads leads) {
    for (int wait = first(member, step); wait < end(member, step); wait++) {
      if (missing(wait, leads.of(awaited(wait), member)) > (committing[awaited(wait)] ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }
}
