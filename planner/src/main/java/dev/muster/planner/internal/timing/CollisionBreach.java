package dev.muster.planner.internal.timing;

import dev.muster.internal.automata.BuchiAutomaton.Transition;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accepts once two members hold one vertex, or head opposite ways along one edge. */
final class CollisionBreach implements Breach {
  private static final List<Transition> CLEAR = List.of(new Transition(0, 0));
  private static final List<Transition> COLLIDED = List.of(new Transition(1, 1));

  /** A way from one vertex to another, or, from a vertex to itself, the holding of that vertex. */
  private record Claim(String from, String to) {
    Claim opposite() {
      return new Claim(to, from);
    }
  }

  private final List<List<List<Claim>>> claims;

  CollisionBreach(Plan plan, Party party) {
    claims = IntStream.range(0, party.size()).mapToObj(m -> claims(plan, party.robot(m))).toList();
  }

  /** The pairs of robots whose routes have steps that collide. */
  static List<int[]> crossingPairs(Plan plan) {
    List<Set<Claim>> seen = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      Set<Claim> own = new HashSet<>();
      claims(plan, robot).forEach(own::addAll);
      for (int other = 0; other < robot; other++) {
        if (own.stream().map(Claim::opposite).anyMatch(seen.get(other)::contains)) {
          pairs.add(new int[] {other, robot});
        }
      }
      seen.add(own);
    }
    return pairs;
  }

  private static List<List<Claim>> claims(Plan plan, int robot) {
    return IntStream.range(0, plan.routes().get(robot).steps().size())
        .mapToObj(
            k -> claims(plan.stepAt(robot, k).position(), plan.stepAt(robot, k + 1L).position()))
        .toList();
  }

  private static List<Claim> claims(Position here, Position next) {
    if (here instanceof Position.Between edge) {
      return edge.from().equals(edge.to()) ? List.of() : List.of(new Claim(edge.from(), edge.to()));
    }
    String vertex = here.toString();
    String goal = next instanceof Position.Between edge ? edge.to() : next.toString();
    return Stream.of(new Claim(vertex, vertex), new Claim(vertex, goal)).distinct().toList();
  }

  @Override
  public List<Transition> read(int state, IntList steps, BitSet committers) {
    Set<Claim> made = new HashSet<>();
    for (int member = 0; member < steps.size(); member++) {
      for (Claim claim : claims.get(member).get(steps.getInt(member))) {
        if (made.contains(claim.opposite())) {
          return COLLIDED;
        }
        made.add(claim);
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
