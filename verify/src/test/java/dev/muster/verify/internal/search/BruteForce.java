package dev.muster.verify.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Wait;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.automata.Status;
import dev.muster.unstable.automata.VerdictAutomaton;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.StrongComponents;
import dev.muster.unstable.logic.Counter;
import dev.muster.verify.result.Commit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every local counter and every joint commit of a tiny team, with nothing reduced. */
final class BruteForce {
  private record Node(List<Integer> counters, int state) {}

  private final Scenario scenario;
  private final Plan plan;
  private final int robots;
  private final int cycle;

  BruteForce(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    robots = plan.routes().size();
    cycle =
        plan.routes().stream()
            .mapToInt(route -> route.steps().size() - plan.prefix())
            .max()
            .orElseThrow();
  }

  static int spread(List<Integer> counters) {
    return Collections.max(counters) - Collections.min(counters);
  }

  /** The counters after each joint commit of a log, which must be a possible one. */
  List<List<Integer>> cutsOf(List<Commit> commits) {
    List<List<Integer>> cuts = new ArrayList<>(List.of(Collections.nCopies(robots, 0)));
    double time = 0;
    for (Commit commit : commits) {
      if (commit.time() > time) {
        cuts.add(new ArrayList<>(cuts.get(cuts.size() - 1)));
        time = commit.time();
      }
      assertThat(commit.time()).isEqualTo(time);
      assertThat(commit.counter()).isEqualTo(cuts.get(cuts.size() - 2).get(commit.robot()) + 1L);
      cuts.get(cuts.size() - 1).set(commit.robot(), (int) commit.counter());
    }
    return cuts;
  }

  /** Whether every robot's waits hold at these counters. */
  boolean obeysWaits(List<Integer> counters) {
    for (int robot = 0; robot < robots; robot++) {
      int counter = counters.get(robot);
      for (Wait wait : counter == 0 ? List.<Wait>of() : plan.stepAt(robot, counter).waits()) {
        if (counters.get(Integer.parseInt(wait.robot().substring(1))) < counter + wait.offset()) {
          return false;
        }
      }
    }
    return true;
  }

  boolean collide(List<Integer> counters) {
    for (int one = 0; one < robots; one++) {
      for (int other = 0; other < one; other++) {
        List<String> mine = way(one, counters.get(one));
        List<String> theirs = way(other, counters.get(other));
        boolean together =
            plan.stepAt(one, counters.get(one)).vertex().isPresent()
                && plan.stepAt(one, counters.get(one))
                    .position()
                    .equals(plan.stepAt(other, counters.get(other)).position());
        if (together || (mine.get(0).equals(theirs.get(1)) && mine.get(1).equals(theirs.get(0)))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean canCollide(Predicate<List<Integer>> allowed) {
    return reachable(allowed).stream().anyMatch(this::collide);
  }

  /**
   * Whether some execution through allowed counters breaks the formula. The allowed spread must be
   * bounded. Definition 7 adds letters in which nobody moves, and starts at any with anchor time 0.
   */
  boolean canBreak(Formula formula, Predicate<List<Integer>> allowed, boolean definitionSeven) {
    BuchiAutomaton negation = BuchiAutomaton.ofNegation(formula);
    Letters letters = new Letters(negation.alphabet());
    List<Node> nodes = new ArrayList<>();
    Map<Node, Integer> numbers = new HashMap<>();
    ToIntFunction<Node> number =
        node ->
            numbers.computeIfAbsent(
                node,
                added -> {
                  nodes.add(added);
                  return nodes.size() - 1;
                });
    for (List<Integer> start :
        definitionSeven ? reachable(allowed) : List.of(Collections.nCopies(robots, 0))) {
      if (start.contains(0) && spread(start) == Collections.max(start)) {
        for (Transition step : negation.successors(BuchiAutomaton.INITIAL, letters.at(start, -1))) {
          int unused = number.applyAsInt(new Node(start, step.target()));
        }
      }
    }
    Digraph.Builder graph = new Digraph.Builder();
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      for (int movers = definitionSeven ? 0 : 1; movers < 1 << robots; movers++) {
        List<Integer> next = moved(node.counters(), movers);
        for (Transition step :
            allowed.test(next)
                ? negation.successors(node.state(), letters.at(next, movers))
                : List.<Transition>of()) {
          graph.addEdge(
              number.applyAsInt(new Node(rewound(next), step.target())),
              (int) (step.marks() << robots) | movers);
        }
      }
      graph.finishNode();
    }
    long allMarks = ((negation.allMarks() + 1) << robots) - 1;
    return !new StrongComponents(graph.build(nodes.size()), Digraph.EdgeFilter.ALL)
        .collecting(allMarks, label -> label)
        .isEmpty();
  }

  /** What the monitors can come to say in executions through allowed counters. */
  Set<Status> statuses(Formula formula, Predicate<List<Integer>> allowed) {
    record Watched(List<Integer> counters, VerdictAutomaton.State state) {}
    VerdictAutomaton automaton = VerdictAutomaton.of(formula);
    Letters letters = new Letters(automaton.alphabet());
    List<Integer> start = Collections.nCopies(robots, 0);
    Deque<Watched> queue = new ArrayDeque<>();
    queue.add(
        new Watched(start, automaton.initial().next(letters.at(start, -1), plan.prefix() == 0)));
    Set<Watched> seen = new HashSet<>(queue);
    while (!queue.isEmpty()) {
      Watched from = queue.remove();
      for (int movers = 1; movers < 1 << robots; movers++) {
        List<Integer> next = moved(from.counters(), movers);
        int anchor = Collections.min(next);
        boolean endsLap =
            anchor > Collections.min(from.counters())
                && anchor >= plan.prefix()
                && (anchor - plan.prefix()) % plan.period() == 0;
        Watched to =
            new Watched(rewound(next), from.state().next(letters.at(next, movers), endsLap));
        if (allowed.test(next) && seen.add(to)) {
          queue.add(to);
        }
      }
    }
    return seen.stream().map(watched -> watched.state().status()).collect(Collectors.toSet());
  }

  /** What the monitors say after these counters when no lap ends. */
  Status statusAfter(Formula formula, List<List<Integer>> cuts) {
    VerdictAutomaton automaton = VerdictAutomaton.of(formula);
    Letters letters = new Letters(automaton.alphabet());
    VerdictAutomaton.State state = automaton.initial().next(letters.at(cuts.get(0), -1), false);
    for (int index = 1; index < cuts.size(); index++) {
      int movers = 0;
      for (int robot = 0; robot < robots; robot++) {
        movers |= (cuts.get(index).get(robot) - cuts.get(index - 1).get(robot)) << robot;
      }
      state = state.next(letters.at(cuts.get(index), movers), false);
    }
    return state.status();
  }

  private Set<List<Integer>> reachable(Predicate<List<Integer>> allowed) {
    Deque<List<Integer>> queue = new ArrayDeque<>(List.of(Collections.nCopies(robots, 0)));
    Set<List<Integer>> seen = new HashSet<>(queue);
    while (!queue.isEmpty()) {
      List<Integer> from = queue.remove();
      for (int movers = 1; movers < 1 << robots; movers++) {
        List<Integer> next = moved(from, movers);
        if (allowed.test(next) && seen.add(rewound(next))) {
          queue.add(rewound(next));
        }
      }
    }
    return seen;
  }

  private List<String> way(int robot, int counter) {
    if (plan.stepAt(robot, counter).position() instanceof Position.Between edge) {
      return List.of(edge.from(), edge.to());
    }
    Position next = plan.stepAt(robot, counter + 1).position();
    return List.of(
        plan.stepAt(robot, counter).position().toString(),
        next instanceof Position.Between edge ? edge.to() : next.toString());
  }

  private List<Integer> moved(List<Integer> counters, int movers) {
    Integer[] next = new Integer[robots];
    Arrays.setAll(next, robot -> counters.get(robot) + ((movers >> robot) & 1));
    return List.of(next);
  }

  private List<Integer> rewound(List<Integer> counters) {
    return Collections.min(counters) > plan.prefix() + cycle
        ? counters.stream().map(counter -> counter - cycle).toList()
        : counters;
  }

  private final class Letters {
    private final Alphabet alphabet;
    private final List<RouteWord> words =
        IntStream.range(0, robots).mapToObj(robot -> RouteWord.of(scenario, plan, robot)).toList();

    /** By counter, robot, whether it commits, and step. */
    private final boolean[][][][] values;

    Letters(Alphabet alphabet) {
      this.alphabet = alphabet;
      values = new boolean[alphabet.counters().size()][robots][][];
      for (int index = 0; index < values.length; index++) {
        Counter counter = alphabet.counters().get(index);
        for (int robot : scenario.members(counter.group())) {
          boolean[] at = words.get(robot).valuesAtSteps(counter.inner());
          boolean forgets = scenario.observation() == Observation.EVENT;
          values[index][robot] =
              new boolean[][] {
                forgets ? words.get(robot).valuesAfterSteps(counter.inner()) : at, at
              };
        }
      }
    }

    Letter at(List<Integer> counters, int movers) {
      return alphabet.letter(
          counter -> {
            int count = 0;
            for (int robot = 0; robot < robots; robot++) {
              boolean[][] own = values[counter][robot];
              count +=
                  own != null
                          && own[(movers >> robot) & 1][
                              words.get(robot).lasso().positionOf(counters.get(robot))]
                      ? 1
                      : 0;
            }
            return count;
          });
    }
  }
}
