package dev.muster.unstable.execution;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.plan.Plan;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.execution.Contributions.Share;
import dev.muster.unstable.logic.Counter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A plan as its mission sees it. A counter costs only the robots that visit its labels. */
public final class PlanCounts {
  private final Scenario scenario;
  private final Plan plan;
  private final List<RouteWord> words = new ArrayList<>();
  private final Map<String, Set<Integer>> visitors = new HashMap<>();
  private final Map<String, IntList> members;
  private final Map<Counter, Contributions> known = new HashMap<>();

  public PlanCounts(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    members = membersByGroup(scenario);
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      words.add(RouteWord.of(scenario, plan, robot));
      for (Set<String> labels : words.get(robot).labels()) {
        for (String label : labels) {
          visitors.computeIfAbsent(label, key -> new HashSet<>()).add(robot);
        }
      }
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Plan plan() {
    return plan;
  }

  public int teamSize() {
    return words.size();
  }

  /** Whether the order of commits alone settles a formula, whatever the clock says. */
  public boolean orderSettles(Formula formula) {
    return !formula.isTimed() && scenario.observation() != Observation.TICK;
  }

  public Contributions of(Counter counter) {
    return known.computeIfAbsent(counter, this::find);
  }

  /** The robots that can change a count of the formula, ascending. */
  public int[] robotsOf(Formula formula) {
    return sharesOf(formula).mapToInt(Share::robot).distinct().sorted().toArray();
  }

  /**
   * Makes the letters of an alphabet, given which of the robots that vary satisfy their counters.
   */
  public Function<Predicate<Share>, Letter> letters(Alphabet alphabet) {
    List<Contributions> counters = alphabet.counters().stream().map(this::of).toList();
    return satisfies -> alphabet.letter(counter -> counters.get(counter).count(satisfies));
  }

  public Stream<Share> sharesOf(Formula formula) {
    return formula.leaves(Count.class).stream()
        .flatMap(count -> of(Counter.of(count)).varying().stream());
  }

  private Contributions find(Counter counter) {
    List<Share> shares =
        counter.inner().leaves(Label.class).stream()
            .flatMap(label -> visitorsAmong(label.name(), counter.group()))
            .distinct()
            .sorted()
            .map(
                robot ->
                    new Share(robot, words.get(robot), counter.inner(), scenario.observation()))
            .toList();
    boolean holdsForOthers = RouteWord.constant(Set.of()).valuesAtSteps(counter.inner())[0];
    int fixed = holdsForOthers ? counter.group().size() - shares.size() : 0;
    List<Share> varying = new ArrayList<>();
    for (Share share : shares) {
      if (share.variesFrom(0)) {
        varying.add(share);
      } else if (share.holdsThroughout(0)) {
        fixed++;
      }
    }
    return new Contributions(fixed, List.copyOf(varying), shares, holdsForOthers);
  }

  private Stream<Integer> visitorsAmong(String label, Group group) {
    Set<Integer> all = visitors.getOrDefault(label, Set.of());
    IntList among = members.getOrDefault(group.name(), IntList.of());
    return among.size() < all.size()
        ? among.intStream().boxed().filter(all::contains)
        : all.stream().filter(robot -> scenario.robots().get(robot).belongsTo(group));
  }

  /**
   * The members of each group, ascending. A robot's name is a group, and the whole team has one.
   */
  public static Map<String, IntList> membersByGroup(Scenario scenario) {
    Map<String, IntList> byName = new HashMap<>();
    for (int index = 0; index < scenario.robots().size(); index++) {
      Robot robot = scenario.robots().get(index);
      Set<String> groups = new HashSet<>(robot.groups());
      groups.addAll(List.of(robot.name(), Group.team(1).name()));
      for (String group : groups) {
        byName.computeIfAbsent(group, key -> new IntArrayList()).add(index);
      }
    }
    return byName;
  }
}
