package dev.muster.verify.unstable.zones;

import dev.muster.plan.Plan;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.execution.Footprint;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accepts once two members hold one vertex, or head opposite ways along one edge. */
final class CollisionViolation implements ViolationAutomaton {
  private static final List<Transition> CLEAR = List.of(new Transition(0, 0));
  private static final List<Transition> COLLIDED = List.of(new Transition(1, 1));

  private final List<List<List<Footprint>>> claims;

  CollisionViolation(Plan plan, Waits team) {
    claims = IntStream.range(0, team.size()).mapToObj(m -> claims(plan, team.robot(m))).toList();
  }

  /** The pairs of robots whose routes have steps that collide, found as they are asked for. */
  static Stream<int[]> crossingPairs(Plan plan) {
    Map<Footprint, BitSet> users = new HashMap<>();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      for (List<Footprint> step : claims(plan, robot)) {
        for (Footprint footprint : step) {
          users.computeIfAbsent(footprint, key -> new BitSet()).set(robot);
        }
      }
    }
    return IntStream.range(0, plan.routes().size())
        .boxed()
        .flatMap(
            robot -> {
              BitSet rivals = new BitSet();
              claims(plan, robot).stream()
                  .flatMap(List::stream)
                  .distinct()
                  .forEach(own -> rivals.or(users.getOrDefault(own.rival(), new BitSet())));
              return rivals.get(0, robot).stream().mapToObj(other -> new int[] {other, robot});
            });
  }

  private static List<List<Footprint>> claims(Plan plan, int robot) {
    return IntStream.range(0, plan.routes().get(robot).steps().size())
        .mapToObj(step -> Footprint.of(plan, robot, step))
        .toList();
  }

  @Override
  public List<Transition> read(int state, IntList steps, BitSet committers) {
    Set<Footprint> made = new HashSet<>();
    for (int member = 0; member < steps.size(); member++) {
      for (Footprint conjunct : claims.get(member).get(steps.getInt(member))) {
        if (made.contains(conjunct.rival())) {
          return COLLIDED;
        }
        made.add(conjunct);
      }
    }
    return CLEAR;
  }

  @Override
  public boolean isCertain(int state) {
    return state == 1;
  }

  @Override
  public long allMarks() {
    return 1;
  }
}
