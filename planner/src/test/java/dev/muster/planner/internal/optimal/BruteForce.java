package dev.muster.planner.internal.optimal;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.world.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every lasso of named robots up to a length, with no automaton and no symmetry. */
final class BruteForce {
  /** A robot that reaches the end of an edge in {@code left} whole time units; at 0 it is there. */
  private record Spot(int from, int to, int left) {}

  private record Move(List<Spot> next, int time) {}

  /** The largest gap and the length of a cycle. */
  record Best(int cost, int cycleTime) {}

  private final Scenario scenario;
  private final Formula task;
  private final Map<List<Spot>, List<Move>> moves = new HashMap<>();
  private final List<List<Spot>> path = new ArrayList<>();
  private final List<Integer> times = new ArrayList<>();
  private final List<Best> found = new ArrayList<>();

  BruteForce(Scenario scenario, Formula task) {
    this.scenario = scenario;
    this.task = task;
    path.add(scenario.robots().stream().map(r -> at(r.graph().indexOf(r.start()))).toList());
  }

  private static Spot at(int vertex) {
    return new Spot(vertex, vertex, 0);
  }

  int teamStates() {
    Set<List<Spot>> seen = new HashSet<>(path);
    Deque<List<Spot>> open = new ArrayDeque<>(path);
    while (!open.isEmpty()) {
      movesFrom(open.pop()).stream().map(Move::next).filter(seen::add).forEach(open::push);
    }
    return seen.size();
  }

  Optional<Best> best(int length) {
    extend(length);
    return found.stream()
        .min(Comparator.comparingInt(Best::cost).thenComparingInt(Best::cycleTime));
  }

  private void extend(int length) {
    for (Move move : movesFrom(path.get(path.size() - 1))) {
      times.add(move.time());
      for (int prefix = 0; prefix < path.size(); prefix++) {
        if (path.get(prefix).equals(move.next())) {
          judge(new Lasso(prefix, path.size()));
        }
      }
      if (path.size() < length) {
        path.add(move.next());
        extend(length);
        path.remove(path.size() - 1);
      }
      times.remove(times.size() - 1);
    }
  }

  private void judge(Lasso lasso) {
    if (!scenario.mission().stream().allMatch(r -> values(r.formula(), lasso)[0])) {
      return;
    }
    boolean[] done = values(task, lasso);
    int largest = 0;
    for (int start = lasso.prefix(); start < lasso.length(); start++) {
      int gap = times.get(start);
      for (int at = lasso.next(start); done[start] && !done[at]; at = lasso.next(at)) {
        gap += times.get(at);
      }
      largest = Math.max(largest, done[start] ? gap : 0);
    }
    found.add(new Best(largest, times.stream().skip(lasso.prefix()).reduce(0, Integer::sum)));
  }

  private boolean[] values(Formula formula, Lasso lasso) {
    return LassoEvaluator.evaluate(
        formula,
        lasso,
        leaf -> {
          Count count = (Count) leaf;
          int[] robots = new int[lasso.length()];
          for (int robot : scenario.members(count.group())) {
            List<Vertex> vertices = scenario.robots().get(robot).graph().vertices();
            List<Set<String>> labels =
                path.stream()
                    .map(state -> state.get(robot))
                    .map(
                        spot ->
                            spot.left() == 0 ? vertices.get(spot.to()).labels() : Set.<String>of())
                    .toList();
            boolean[] holds = new RouteWord(lasso, labels).valuesAtSteps(count.inner());
            Arrays.setAll(robots, step -> robots[step] + (holds[step] ? 1 : 0));
          }
          boolean[] values = new boolean[robots.length];
          IntStream.range(0, robots.length).forEach(k -> values[k] = robots[k] >= count.minimum());
          return values;
        });
  }

  private List<Move> movesFrom(List<Spot> state) {
    return moves.computeIfAbsent(state, key -> choose(key, List.of()));
  }

  private List<Move> choose(List<Spot> state, List<Spot> chosen) {
    if (chosen.size() == state.size()) {
      int time = chosen.stream().mapToInt(Spot::left).min().orElseThrow();
      List<Spot> next =
          chosen.stream()
              .map(s -> s.left() == time ? at(s.to()) : new Spot(s.from(), s.to(), s.left() - time))
              .toList();
      return scenario.avoidsCollisions() && collide(chosen)
          ? List.of()
          : List.of(new Move(next, time));
    }
    Spot spot = state.get(chosen.size());
    Stream<Spot> options =
        spot.left() > 0
            ? Stream.of(spot)
            : scenario.robots().get(chosen.size()).graph().moves(spot.to()).stream()
                .map(edge -> new Spot(edge.from(), edge.to(), (int) edge.time()));
    return options
        .flatMap(
            option ->
                choose(state, Stream.concat(chosen.stream(), Stream.of(option)).toList()).stream())
        .toList();
  }

  private static boolean collide(List<Spot> traversals) {
    for (int one = 0; one < traversals.size(); one++) {
      for (int other = 0; other < one; other++) {
        Spot traversal = traversals.get(one);
        boolean opposite =
            traversal.from() == traversals.get(other).to()
                && traversal.to() == traversals.get(other).from();
        if ((opposite && traversal.from() != traversal.to())
            || (traversal.to() == traversals.get(other).to()
                && traversal.left() == traversals.get(other).left())) {
          return true;
        }
      }
    }
    return false;
  }
}
