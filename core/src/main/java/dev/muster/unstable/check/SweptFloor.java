package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.space.SpatialHash;
import dev.muster.unstable.system.Memo;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Sweep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Collisions in continuous worlds. Nothing says how far along its line a robot is, so from one
 * commit to the next it holds all the floor that it sweeps. Two robots collide when what they hold
 * overlaps.
 */
public final class SweptFloor {
  private final Plan plan;
  private final List<Sweep> distinct = new ArrayList<>();

  /** For each robot and step, the number of its sweep. Equal sweeps have one. */
  private final int[][] sweeps;

  private final Memo<int[][]> overlapping = new Memo<>(this::findOverlapping);

  private SweptFloor(Scenario scenario, Plan plan) {
    this.plan = plan;
    this.sweeps = new int[plan.routes().size()][];
    Map<Sweep, Integer> numbers = new LinkedHashMap<>();
    for (int robot = 0; robot < sweeps.length; robot++) {
      sweeps[robot] =
          sweepsOf(robot, (ContinuousWorld) scenario.robots().get(robot).world())
              .mapToInt(sweep -> numbers.computeIfAbsent(sweep, key -> numbers.size()))
              .toArray();
    }
    distinct.addAll(numbers.keySet());
  }

  /** For a plan that has passed {@link WorldCheck}. Nothing unless all worlds are continuous. */
  public static Optional<SweptFloor> of(Scenario scenario, Plan plan) {
    return scenario.robots().stream().allMatch(robot -> robot.world() instanceof ContinuousWorld)
        ? Optional.of(new SweptFloor(scenario, plan))
        : Optional.empty();
  }

  /** Whether two robots collide when they have committed these indices of their routes. */
  public boolean collide(int robot, int step, int other, int otherStep) {
    return distinct.get(sweeps[robot][step]).overlaps(distinct.get(sweeps[other][otherStep]));
  }

  /** How many different sweeps there are. */
  public int size() {
    return distinct.size();
  }

  /** The number of the sweep that a robot makes at a local counter. */
  public int sweepOf(int robot, int counter) {
    return sweeps[robot][new Lasso(plan.prefix(), sweeps[robot].length).positionOf(counter)];
  }

  /** The numbers of the sweeps that overlap one, its own among them. */
  public int[] overlapping(int sweep) {
    return overlapping.get()[sweep];
  }

  private int[][] findOverlapping() {
    return SpatialHash.touching(
        distinct.stream().map(sweep -> List.of(sweep.from(), sweep.to())).toList(),
        distinct.stream().mapToDouble(Sweep::size).max().orElse(0),
        (one, other) -> distinct.get(one).overlaps(distinct.get(other)));
  }

  /** For each robot, the later ones in the team that ever sweep the same floor. */
  private List<BitSet> crossing() {
    List<BitSet> users = Stream.generate(BitSet::new).limit(size()).toList();
    for (int robot = 0; robot < sweeps.length; robot++) {
      for (int sweep : sweeps[robot]) {
        users.get(sweep).set(robot);
      }
    }
    List<BitSet> crossing = new ArrayList<>();
    for (int[] route : sweeps) {
      BitSet others = new BitSet();
      IntStream.of(route)
          .distinct()
          .flatMap(sweep -> IntStream.of(overlapping(sweep)))
          .forEach(rival -> others.or(users.get(rival)));
      others.clear(0, crossing.size() + 1);
      crossing.add(others);
    }
    return crossing;
  }

  /** A sentence on the earliest collision in lockstep. */
  Optional<String> firstInLockstep() {
    long earliest = Long.MAX_VALUE;
    Optional<String> sentence = Optional.empty();
    List<BitSet> crossing = crossing();
    for (int robot = 0; robot < sweeps.length; robot++) {
      for (int other : crossing.get(robot).stream().toArray()) {
        long step = firstMeeting(robot, other);
        if (step < earliest) {
          earliest = step;
          sentence =
              Optional.of(
                  "From step %s to the next, %s and %s sweep the same floor."
                      .formatted(
                          step,
                          plan.routes().get(robot).robot(),
                          plan.routes().get(other).robot()));
        }
      }
    }
    return sentence;
  }

  private long firstMeeting(int robot, int other) {
    Lasso mine = new Lasso(plan.prefix(), sweeps[robot].length);
    Lasso theirs = new Lasso(plan.prefix(), sweeps[other].length);
    long steps =
        plan.prefix() + ArithmeticUtils.lcm((long) mine.cycleLength(), theirs.cycleLength());
    for (long step = 0; step < steps; step++) {
      if (collide(robot, mine.positionOf(step), other, theirs.positionOf(step))) {
        return step;
      }
    }
    return Long.MAX_VALUE;
  }

  private Stream<Sweep> sweepsOf(int robot, ContinuousWorld world) {
    return IntStream.range(0, plan.routes().get(robot).steps().size())
        .mapToObj(step -> world.sweep(place(robot, step), place(robot, step + 1)));
  }

  private String place(int robot, int counter) {
    return plan.stepAt(robot, counter).vertex().orElseThrow();
  }
}
