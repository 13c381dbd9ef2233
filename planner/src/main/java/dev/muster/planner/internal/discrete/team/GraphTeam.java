package dev.muster.planner.internal.discrete.team;

import dev.muster.formula.Constant;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.model.MissionCounts;
import dev.muster.planner.internal.model.RobotClass;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.system.Memo;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A scenario's robots on their worlds, with the spread to survive. For one thread only. */
public final class GraphTeam {
  /** How many different starts are looked at to judge the size of the world. */
  private static final int STARTS_SAMPLED = 64;

  private record Start(StepGraph world, int vertex) {}

  private final Scenario scenario;
  private final int tau;

  /** How many robots each one counts for. */
  private final List<Integer> weights;

  private final List<Start> starts = new ArrayList<>();
  private final List<String> places;
  private final Spacing spacing;
  private final MissionCounts counts;
  private final Memo<MoveTimes> moveTimes;

  /** For robots without bodies, which need a headway of τ. */
  public GraphTeam(Scenario scenario, int tau) {
    this(scenario, tau, tau);
  }

  /** The headway applies only under collision avoidance. */
  public GraphTeam(Scenario scenario, int tau, int headway) {
    this(
        scenario,
        tau,
        Collections.nCopies(scenario.robots().size(), 1),
        places -> scenario.avoidsCollisions() ? new Spacing.Apart(headway) : new Spacing.None());
  }

  private GraphTeam(
      Scenario scenario, int tau, List<Integer> weights, Function<List<String>, Spacing> spacing) {
    this.scenario = scenario;
    this.tau = tau;
    this.weights = weights;
    this.counts = MissionCounts.of(scenario);
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Map<Graph, StepGraph> worlds = new LinkedHashMap<>();
    Map<Graph, StepGraph> withGoals = new HashMap<>();
    for (Robot robot : scenario.robots()) {
      StepGraph plain =
          worlds.computeIfAbsent(
              robot.graph().withoutGoal(),
              graph ->
                  new StepGraph(
                      graph, name -> numbers.computeIfAbsent(name, added -> numbers.size())));
      StepGraph world =
          robot.graph().goal().isEmpty()
              ? plain
              : withGoals.computeIfAbsent(robot.graph(), graph -> new StepGraph(plain, graph));
      starts.add(new Start(world, robot.graph().indexOf(robot.start())));
    }
    this.places = List.copyOf(numbers.keySet());
    this.moveTimes = new Memo<>(() -> MoveTimes.of(worlds.values()));
    this.spacing = spacing.apply(places);
  }

  private GraphTeam(GraphTeam open, LongPredicate isClosed) {
    scenario = open.scenario;
    tau = open.tau;
    weights = open.weights;
    places = open.places;
    spacing = open.spacing;
    counts = open.counts;
    moveTimes = open.moveTimes;
    Map<StepGraph, StepGraph> worlds = new HashMap<>();
    for (Start start : open.starts) {
      StepGraph world = worlds.computeIfAbsent(start.world(), whole -> whole.without(isClosed));
      starts.add(new Start(world, start.vertex()));
    }
  }

  /** The same team, kept out of some {@linkplain StepGraph#passage passages}. */
  public GraphTeam without(LongPredicate isClosed) {
    return new GraphTeam(this, isClosed);
  }

  /** The same mission for a few robots that may share places, each of which counts for many. */
  public GraphTeam ofLeaders(List<Robot> leaders, List<Integer> squadSizes) {
    return new GraphTeam(
        scenario.toBuilder().robots(leaders).build(), tau, squadSizes, names -> new Spacing.None());
  }

  /**
   * The same mission for the same robots in other worlds.
   *
   * @param spacingOf is given the names of the new places, in the order of their numbers
   */
  public GraphTeam movedTo(
      List<Robot> robots, int newTau, Function<List<String>, Spacing> spacingOf) {
    return new GraphTeam(scenario.toBuilder().robots(robots).build(), newTau, weights, spacingOf);
  }

  public Scenario scenario() {
    return scenario;
  }

  public int tau() {
    return tau;
  }

  public Spacing spacing() {
    return spacing;
  }

  /** No two robots use a place within so many steps of each other; 0 if they may share it. */
  public int headway() {
    return spacing instanceof Spacing.Apart apart ? apart.steps() : 0;
  }

  public int size() {
    return starts.size();
  }

  public StepGraph world(int robot) {
    return starts.get(robot).world();
  }

  public int start(int robot) {
    return starts.get(robot).vertex();
  }

  public boolean allowsStayEverywhere() {
    return scenario.robots().stream().allMatch(robot -> robot.graph().allowsStay());
  }

  /** Whether the mission has an X, inside a count or outside. */
  public boolean hasNext() {
    return counts.haveInnerNext()
        || scenario.mission().stream().anyMatch(part -> MissionCounts.hasNext(part.formula()));
  }

  /** Whether the whole team can halt at any step, with no harm to the mission. */
  public boolean mayHalt() {
    return allowsStayEverywhere() && !hasNext();
  }

  /** Whether all steps take the same time, so that counting them measures it. */
  public boolean stepsAreTime() {
    return moveTimes().areEven()
        && scenario.robots().stream().allMatch(robot -> robot.graph().dwells().isEmpty());
  }

  public MoveTimes moveTimes() {
    return moveTimes.get();
  }

  /** Vertices of the same name, in whichever worlds, are one place. */
  public int placeCount() {
    return places.size();
  }

  /** The pairs of a robot and a vertex of its world. */
  public long positionCount() {
    return starts.stream().mapToLong(start -> start.world().size()).sum();
  }

  /** About the steps that it takes to cross the world and be seen there in every execution. */
  public int crossing() {
    return tau
        + 1
        + starts.stream()
            .distinct()
            .limit(STARTS_SAMPLED)
            .mapToInt(start -> start.world().eccentricity(start.vertex()))
            .max()
            .orElse(0);
  }

  public MissionCounts counts() {
    return counts;
  }

  public List<RobotClass> classes() {
    return RobotClass.of(scenario.robots(), counts.groups(), this::world);
  }

  public StepGraph world(RobotClass robots) {
    return world(robots.members().get(0));
  }

  public BitSet starts(RobotClass robots) {
    BitSet vertices = new BitSet();
    robots.members().forEach(robot -> vertices.set(start(robot)));
    return vertices;
  }

  /** For each step, the vertices at which the robot shows all of its facts. */
  public List<BitSet> allowed(int robot, int horizon, List<Fact> facts) {
    StepGraph world = world(robot);
    List<BitSet> allowed =
        Stream.generate(() -> (BitSet) world.where(Constant.TRUE).clone()).limit(horizon).toList();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Shows shows && shows.robot() == robot) {
        allowed.get(shows.step()).and(world.where(shows.condition()));
      }
    }
    return allowed;
  }

  boolean missionHolds(Loop loop, Predicate<Fact.Shows> shown) {
    return MissionCircuit.holds(scenario, weights, loop, tau, shown);
  }

  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofSquads(scenario, weights, loop, tau);
  }
}
