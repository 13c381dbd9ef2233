package dev.muster.planner.internal.synchronize;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.internal.automata.RouteWord;
import dev.muster.internal.logic.Counter;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.Contributions.Share;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A plan as its mission sees it. A counter costs only the robots that visit its labels. */
public final class PlanCounts {
  private final Scenario scenario;
  private final Plan plan;
  private final List<RouteWord> words = new ArrayList<>();
  private final Map<String, SortedSet<Integer>> visitors = new HashMap<>();
  private final Map<Counter, Contributions> known = new HashMap<>();

  public PlanCounts(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      words.add(RouteWord.of(scenario, plan, robot));
      for (Set<String> labels : words.get(robot).labels()) {
        for (String label : labels) {
          visitors.computeIfAbsent(label, key -> new TreeSet<>()).add(robot);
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

  Stream<Share> sharesOf(Formula formula) {
    return formula.leaves(Count.class).stream()
        .flatMap(count -> of(Counter.of(count)).varying().stream());
  }

  private Contributions find(Counter counter) {
    List<Share> shares =
        counter.inner().leaves(Label.class).stream()
            .flatMap(label -> visitors.getOrDefault(label.name(), new TreeSet<>()).stream())
            .distinct()
            .sorted()
            .filter(robot -> scenario.robots().get(robot).belongsTo(counter.group()))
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
    return new Contributions(fixed, List.copyOf(varying));
  }
}
