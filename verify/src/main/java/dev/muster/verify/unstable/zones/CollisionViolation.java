package dev.muster.verify.unstable.zones;

import dev.muster.plan.Plan;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.execution.Footprint;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Accepts once two members hold one vertex, or head opposite ways along one edge. */
final class CollisionViolation implements ViolationAutomaton {
  private static final List<Transition> CLEAR = List.of(new Transition(0, 0));
  private static final List<Transition> COLLIDED = List.of(new Transition(1, 1));

  private final List<List<List<Footprint>>> claims;

  CollisionViolation(Plan plan, Waits team) {
    claims = IntStream.range(0, team.size()).mapToObj(m -> claims(plan, team.robot(m))).toList();
  }

  /** The pairs of robots whose routes have steps that collide. */
  static List<int[]> crossingPairs(Plan plan) {
    List<Set<Footprint>> seen = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      Set<Footprint> own = new HashSet<>();
      claims(plan, robot).forEach(own::addAll);
      for (int other = 0; other < robot; other++) {
        if (own.stream().map(Footprint::rival).anyMatch(seen.get(other)::contains)) {
          pairs.add(new int[] {other, robot});
        }
      }
      seen.add(own);
    }
    return pairs;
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
