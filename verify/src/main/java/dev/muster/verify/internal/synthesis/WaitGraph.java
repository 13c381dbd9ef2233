package dev.muster.verify.internal.synthesis;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.motion.PassingOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The waits and holds of a plan in arrays, and the orderings that follow from them.
 *
 * <p>A robot's progress is counted in slots. Each step has one for its commit, and one for each
 * piece into which the way from there is cut. Without pieces, slots are local counters. Nobody
 * waits for a later step than its own.
 */
public final class WaitGraph {
  /** A robot does not enter one slot before another robot has completed the target. */
  private record Entry(int slot, int other, int target) {}

  /** One robot's waits, by slot, and within a slot the latest target first. */
  static final class Row {
    final Lasso route;
    final int[] slots;
    final int[] others;
    final int[] targets;
    final boolean[] removed;

    /** The nearest earlier wait that is not for the same robot at an earlier target. */
    final int[] previous;

    /** For each step, the number of the first wait after it. */
    private final int[] ends;

    private Row(Lasso route, int grain, List<Entry> entries) {
      this.route = route;
      entries.sort(
          Comparator.comparingInt(Entry::slot)
              .thenComparingInt(entry -> -entry.target())
              .thenComparingInt(Entry::other));
      slots = entries.stream().mapToInt(Entry::slot).toArray();
      others = entries.stream().mapToInt(Entry::other).toArray();
      targets = entries.stream().mapToInt(Entry::target).toArray();
      removed = new boolean[slots.length];
      previous = new int[slots.length];
      ends = new int[route.length() / grain];
      for (int wait = 0; wait < slots.length; wait++) {
        boolean covers =
            wait > 0 && others[wait - 1] == others[wait] && targets[wait - 1] <= targets[wait];
        previous[wait] = covers ? previous[wait - 1] : wait - 1;
        ends[slots[wait] / grain] = wait + 1;
      }
      for (int step = 1; step < ends.length; step++) {
        ends[step] = Math.max(ends[step], ends[step - 1]);
      }
    }

    /** The number of the last wait up to a slot of the route; −1 if there is none. */
    int lastUpTo(int slot, int grain) {
      int wait = ends[slot / grain] - 1;
      while (wait >= 0 && slots[wait] > slot) {
        wait--;
      }
      return wait;
    }
  }

  private final Plan plan;
  private final int grain;
  private final Row[] rows;

  private WaitGraph(Plan plan, int pieces, IntFunction<List<Entry>> entries) {
    this.plan = plan;
    grain = pieces + 1;
    rows = new Row[plan.routes().size()];
    for (int robot = 0; robot < rows.length; robot++) {
      int steps = plan.routes().get(robot).steps().size();
      rows[robot] =
          new Row(new Lasso(plan.prefix() * grain, steps * grain), grain, entries.apply(robot));
    }
  }

  /**
   * A plan's own waits and holds. A wait for a later step is weakened to one for the same step, and
   * a hold until it lies between two pieces.
   */
  public static WaitGraph of(Plan plan) {
    int pieces =
        plan.routes().stream()
                .flatMap(route -> route.steps().stream())
                .allMatch(step -> step.holds().isEmpty())
            ? 0
            : PassingOrder.MOST_PIECES;
    Map<String, Integer> robots = new HashMap<>();
    plan.routes().forEach(route -> robots.put(route.robot(), robots.size()));
    return new WaitGraph(plan, pieces, robot -> written(plan, robot, pieces, robots));
  }

  private static List<Entry> written(
      Plan plan, int robot, int pieces, Map<String, Integer> robots) {
    List<Entry> entries = new ArrayList<>();
    List<Step> steps = plan.routes().get(robot).steps();
    int grain = pieces + 1;
    for (int step = 0; step < steps.size(); step++) {
      for (Wait wait : steps.get(step).waits()) {
        int target = slot((long) step + Math.min(0, wait.offset()), grain);
        entries.add(new Entry(step * grain, requireNonNull(robots.get(wait.robot())), target));
      }
      for (Hold hold : steps.get(step).holds()) {
        int piece = (int) Math.ceil(hold.at() * pieces);
        if (piece < pieces) {
          int target = slot((long) step + hold.offset(), grain) + (int) (hold.past() * pieces);
          entries.add(
              new Entry(
                  step * grain + piece + 1, requireNonNull(robots.get(hold.robot())), target));
        }
      }
    }
    entries.removeIf(entry -> entry.other() == robot);
    return entries;
  }

  /** What lies too far back to be counted lies before every lap that is looked at. */
  private static int slot(long step, int grain) {
    return (int) Math.max(Integer.MIN_VALUE / 2, step * grain);
  }

  /** A wait for each ordering, on the step of its counter. On the cycle it applies in every lap. */
  static WaitGraph enforcing(Plan plan, List<Ordering> orderings) {
    List<List<Ordering>> byRobot = byRobot(plan, orderings);
    return new WaitGraph(
        plan,
        0,
        robot -> {
          Lasso route = new Lasso(plan.prefix(), plan.routes().get(robot).steps().size());
          List<Entry> entries = new ArrayList<>();
          for (Ordering ordering : byRobot.get(robot)) {
            int step = route.positionOf(ordering.counter());
            entries.add(new Entry(step, ordering.other(), step + ordering.offset()));
          }
          return entries;
        });
  }

  private static List<List<Ordering>> byRobot(Plan plan, List<Ordering> orderings) {
    List<List<Ordering>> lists =
        Stream.<List<Ordering>>generate(ArrayList::new).limit(plan.routes().size()).toList();
    for (Ordering ordering : orderings) {
      if (!ordering.isTrivial()) {
        lists.get(ordering.robot()).add(ordering);
      }
    }
    return lists;
  }

  int robots() {
    return rows.length;
  }

  /** The slots of one step. */
  int grain() {
    return grain;
  }

  Row row(int robot) {
    return rows[robot];
  }

  /** Whether the next lap of a wait for this target is just like this one. */
  boolean isSteady(int target) {
    return target >= Math.max(1, plan.prefix() * grain);
  }

  /** An ordering of commits, in slots. */
  public Ordering inSlots(Ordering ordering) {
    return grain == 1
        ? ordering
        : new Ordering(
            ordering.robot(),
            ordering.counter() * grain,
            ordering.other(),
            ordering.otherCounter() * grain,
            ordering.repeats());
  }

  /** An ordering, in slots, that is enough for a need of a body. */
  public Ordering inSlots(PassingOrder.Need need) {
    int pieces = grain - 1;
    return pieces == 0
        ? new Ordering(need.robot(), need.step(), need.other(), need.otherStep() + 1, false)
        : new Ordering(
            need.robot(),
            need.step() * grain + (int) (need.at() * pieces) + 1,
            need.other(),
            need.otherStep() * grain + (int) (need.past() * pieces),
            false);
  }

  /**
   * The orderings, given in slots, that some execution disobeys; they are found as they are asked
   * for. All routes must repeat after the given cycle of steps.
   */
  public Stream<Ordering> notImplied(List<Ordering> orderings, int cycle, Runnable checkDeadline) {
    List<KnownProgress> laps = new ArrayList<>();
    return byRobot(plan, orderings).stream()
        .filter(own -> !own.isEmpty())
        .flatMap(
            own -> {
              checkDeadline.run();
              own.sort(Comparator.comparingInt(Ordering::counter));
              laps.forEach(KnownProgress::forget);
              return own.stream().filter(ordering -> !implies(ordering, cycle * grain, laps));
            });
  }

  private boolean implies(Ordering ordering, int cycle, List<KnownProgress> laps) {
    for (int lap = 0; ; lap++) {
      if (lap == laps.size()) {
        laps.add(new KnownProgress(this));
      }
      int target = ordering.otherCounter() + lap * cycle;
      laps.get(lap).advance(ordering.robot(), ordering.counter() + lap * cycle);
      if (!laps.get(lap).includes(ordering.other(), target)) {
        return false;
      }
      if (!ordering.repeats() || isSteady(target)) {
        return true;
      }
    }
  }

  /** The plan with the waits and holds that are left, in place of its own. */
  Plan toPlan() {
    return plan.withRoutes(IntStream.range(0, rows.length).mapToObj(this::route).toList());
  }

  private Route route(int robot) {
    Row row = rows[robot];
    List<Step> steps = new ArrayList<>();
    int wait = 0;
    for (Step step : plan.routes().get(robot).steps()) {
      List<Wait> waits = new ArrayList<>();
      List<Hold> holds = new ArrayList<>();
      for (; wait < row.ends[steps.size()]; wait++) {
        String other = plan.routes().get(row.others[wait]).robot();
        int offset = Math.floorDiv(row.targets[wait], grain) - steps.size();
        int piece = row.slots[wait] % grain - 1;
        if (!row.removed[wait] && piece < 0) {
          waits.add(new Wait(other, offset));
        } else if (!row.removed[wait]) {
          double past = Math.floorMod(row.targets[wait], grain) / (grain - 1.0);
          holds.add(new Hold(piece / (grain - 1.0), other, offset, past));
        }
      }
      // A graph without pieces knows nothing of holds, and leaves them as they are.
      holds = grain == 1 ? step.holds() : holds;
      boolean isSame = waits.equals(step.waits()) && holds.equals(step.holds());
      steps.add(isSame ? step : step.withWaits(waits).withHolds(holds));
    }
    return new Route(plan.routes().get(robot).robot(), steps);
  }
}
