package dev.muster.planner.internal.timing;

import static java.util.Objects.requireNonNull;

import dev.muster.internal.logic.Lasso;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Some robots of a plan and all for whom they wait, so that no other robot can affect their timing.
 * Its members are numbered from 0, in the order of the team.
 */
final class Party {
  /** On step k, holds once a member's counter is at least k + offset. */
  record Condition(int member, int offset) {}

  /** How many steps one member's counter is ahead of that of a member who waits for it. */
  interface Leads {
    long of(int awaited, int waiter);
  }

  private final int[] robots;
  private final List<Lasso> routes = new ArrayList<>();
  private final List<List<List<Condition>>> conditions = new ArrayList<>();

  /** The wanted robots are indices into the plan's routes. */
  Party(Plan plan, IntStream wanted) {
    Map<String, Integer> indices = new HashMap<>();
    plan.routes().forEach(route -> indices.put(route.robot(), indices.size()));
    ToIntFunction<Wait> awaited = wait -> requireNonNull(indices.get(wait.robot()));
    BitSet found = new BitSet();
    IntArrayList open = new IntArrayList(wanted.toArray());
    while (!open.isEmpty()) {
      int robot = open.popInt();
      if (!found.get(robot)) {
        found.set(robot);
        for (Step step : plan.routes().get(robot).steps()) {
          step.waits().forEach(wait -> open.push(awaited.applyAsInt(wait)));
        }
      }
    }
    robots = found.stream().toArray();
    Function<Wait, Condition> condition =
        wait -> new Condition(memberOf(awaited.applyAsInt(wait)), wait.offset());
    for (int robot : robots) {
      List<Step> steps = plan.routes().get(robot).steps();
      routes.add(new Lasso(plan.prefix(), steps.size()));
      conditions.add(steps.stream().map(s -> s.waits().stream().map(condition).toList()).toList());
    }
  }

  static Party wholeTeam(Plan plan) {
    return new Party(plan, IntStream.range(0, plan.routes().size()));
  }

  int size() {
    return robots.length;
  }

  int robot(int member) {
    return robots[member];
  }

  /** Negative for a robot that is not a member. */
  int memberOf(int robot) {
    return Arrays.binarySearch(robots, robot);
  }

  BitSet everyone() {
    BitSet all = new BitSet();
    all.set(0, size());
    return all;
  }

  Lasso route(int member) {
    return routes.get(member);
  }

  List<Condition> conditions(int member, int step) {
    return conditions.get(member).get(step);
  }

  /**
   * The execution rule: the largest set of arrived members whose waits hold after they all commit.
   *
   * @param steps the step that each member committed last
   */
  BitSet committers(BitSet arrived, int[] steps, Leads leads) {
    BitSet committers = (BitSet) arrived.clone();
    int before;
    do {
      before = committers.cardinality();
      for (int one = committers.nextSetBit(0); one >= 0; one = committers.nextSetBit(one + 1)) {
        for (Condition wait : conditions(one, route(one).next(steps[one]))) {
          int gain = committers.get(wait.member()) ? 1 : 0;
          if (leads.of(wait.member(), one) + gain <= wait.offset()) {
            committers.clear(one);
            break;
          }
        }
      }
    } while (committers.cardinality() < before);
    return committers;
  }

  /** Whether some of the waiting members stay so however far all the others get. */
  boolean isDeadlocked(BitSet waiting, int[] steps, Leads leads) {
    BitSet stuck = (BitSet) waiting.clone();
    Leads hoped = (ahead, waiter) -> stuck.get(ahead) ? leads.of(ahead, waiter) : Long.MAX_VALUE;
    while (!stuck.isEmpty()) {
      BitSet freed = committers(stuck, steps, hoped);
      if (freed.isEmpty()) {
        return true;
      }
      stuck.andNot(freed);
    }
    return false;
  }
}
