package dev.muster.unstable.motion;

import dev.muster.execution.ExecutionPolicy;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Network;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.DelaySampler;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.execution.LocalCounters;
import dev.muster.unstable.execution.TeamExecution;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Delays commits until the news has come. A policy's gate decides as if messages were instant, on
 * counters of its own that run ahead; this class then works out when each released robot has heard.
 * Where everyone hears from everyone, it draws the longest of the delays and not each of them, so a
 * step costs O(log N) and not O(N).
 */
public final class Messaging {
  /** Takes the time at which a robot commits. */
  public interface Agenda {
    void commit(int robot, double time);
  }

  private static final long NOBODY = -1;
  private static final int UP = -1;
  private static final int DOWN = -2;
  private static final int TO_ALL = -3;

  /**
   * The times at which the team commits one step: all, ascending, and when the hub knows of all.
   */
  private static final class Level {
    long step = NOBODY;
    double[] times = {};
    int size;
    double latest;
    int latestRobot;
    double latestOfTheOthers;
    boolean isSorted;
  }

  private final TeamExecution granted;
  private final LocalCounters counters;
  private final DelaySampler sampler;
  private final MessageDelay delay;
  private final boolean hasHub;

  /** A coordinator is a hub whose gate counts the messages itself. */
  private final boolean hasCoordinator;

  private final CommitTimes commits;
  private final double[] arrivals;
  private final Collector collector = new Collector();
  private final Level[] levels = Stream.generate(Level::new).limit(8).toArray(Level[]::new);

  /**
   * By robot, for the joint commit at hand: its waits, the step that it awaits of all, and its
   * time.
   */
  private final int[] firstWait;

  private final int[] endOfWaits;
  private final long[] awaitedOfAll;
  private final int[] asked;
  private final double[] times;
  private final int[] placeInCommit;
  private final IntArrayList awaitedRobots = new IntArrayList();
  private final LongArrayList awaitedSteps = new LongArrayList();
  private final long furthestBack;
  private long hubMessages;

  /** Null if the scenario has no network, or the strategy sends nothing. */
  public static @Nullable Messaging of(
      Scenario scenario, PlannedStrategy strategy, CompiledPlan plan, DelaySampler sampler) {
    Execution execution = strategy.strategy().execution();
    if (scenario.network().isEmpty()
        || execution == Execution.FREE
        || execution == Execution.TIMETABLE) {
      return null;
    }
    boolean hasCoordinator = strategy.keptWaits().isPresent();
    boolean inheritsWaits = scenario.failures().canHappen() && plan.plan().hasWaits();
    long furthestBack =
        plan.plan().routes().stream()
            .flatMap(route -> route.steps().stream())
            .flatMap(step -> step.waits().stream())
            .mapToLong(wait -> -wait.offset())
            .reduce(
                execution == Execution.PLUGIN || hasCoordinator || inheritsWaits
                    ? Integer.MAX_VALUE
                    : strategy.tau() + 1L,
                Math::max);
    return new Messaging(scenario.network().get(), plan, sampler, furthestBack, hasCoordinator);
  }

  private Messaging(
      Network network,
      CompiledPlan plan,
      DelaySampler sampler,
      long furthestBack,
      boolean hasCoordinator) {
    this.hasCoordinator = hasCoordinator;
    granted = new TeamExecution(plan);
    counters = granted.counters();
    this.sampler = sampler;
    this.furthestBack = furthestBack;
    delay = new MessageDelay(network);
    hasHub = hasCoordinator || network.topology() == Network.Topology.HUB;
    int robots = counters.teamSize();
    commits = new CommitTimes(robots);
    arrivals = new double[robots];
    firstWait = new int[robots];
    endOfWaits = new int[robots];
    awaitedOfAll = new long[robots];
    asked = new int[robots];
    times = new double[robots];
    placeInCommit = new int[robots];
    granted.tell(collector);
  }

  public void start(CompiledPlan plan) {
    granted.start(plan);
    hubMessages = 0;
    Arrays.fill(placeInCommit, -1);
    Arrays.stream(levels).forEach(level -> level.step = NOBODY);
  }

  /** The execution on which the gate decides. Failures and changes of the gate go to it. */
  public TeamExecution granted() {
    return granted;
  }

  public void arrive(int robot, double now) {
    arrivals[robot] = now;
    granted.arrive(robot);
  }

  /** Resends are not counted. */
  public long messages() {
    return hasHub && !hasCoordinator ? hubMessages : granted.messages();
  }

  /** When a robot hears that another has passed a hold, given when that happened. */
  double heardOfPassage(int robot, long counter, int hold, double passed) {
    double draw = sampler.message(robot, counter, TO_ALL - 1L - 2L * hold);
    return passed
        + delay.of(draw)
        + (hasHub ? delay.of(sampler.message(robot, counter, TO_ALL - 2L - 2L * hold)) : 0);
  }

  /**
   * How long it takes to ask so many robots, to hear all answers, and through a hub to pass that
   * on.
   */
  double timeToGoFirst(int robot, long counter, int robotsAsked) {
    double longest = 0;
    for (long key = Long.MAX_VALUE - 2L * robotsAsked; key < Long.MAX_VALUE; key += 2) {
      longest =
          Math.max(
              longest,
              delay.of(sampler.message(robot, counter, key))
                  + delay.of(sampler.message(robot, counter, key + 1)));
    }
    return longest + (hasHub ? delay.of(sampler.message(robot, counter, Long.MAX_VALUE)) : 0);
  }

  boolean hasHub() {
    return hasHub;
  }

  /** A time within which all but a billionth of the news arrives. */
  double longestNews() {
    return longestNews(hasHub, delay);
  }

  /** The same for a scenario's network; 0 without one. */
  public static double longestNews(Scenario scenario) {
    return scenario
        .network()
        .map(
            network ->
                longestNews(network.topology() == Network.Topology.HUB, new MessageDelay(network)))
        .orElse(0.0);
  }

  private static double longestNews(boolean hasHub, MessageDelay delay) {
    return (hasHub ? 2 : 1) * delay.exceededWith(1e-9);
  }

  /** Gives a time, now or later, to each robot that the gate lets go. */
  public void release(double now, Agenda agenda) {
    awaitedRobots.clear();
    awaitedSteps.clear();
    IntArrayList released = granted.release();
    if (released.size() == 1) {
      int robot = released.getInt(0);
      times[robot] = arrivals[robot];
      settle(released, now);
    } else if (!released.isEmpty()) {
      groups(released).forEach(group -> settle(group, now));
    }
    for (int i = 0; i < released.size(); i++) {
      int robot = released.getInt(i);
      placeInCommit[robot] = -1;
      if (hasHub) {
        countForHub(robot);
      }
    }
    for (int i = 0; i < released.size(); i++) {
      granted.commit(released.getInt(i));
      agenda.commit(released.getInt(i), times[released.getInt(i)]);
    }
  }

  /** The robots that wait for each other, each group after those that it waits for. */
  private List<IntArrayList> groups(IntArrayList released) {
    boolean isBarrier = false;
    for (int i = 0; i < released.size(); i++) {
      int robot = released.getInt(i);
      placeInCommit[robot] = i;
      isBarrier |= awaitedOfAll[robot] > counters.of(robot);
    }
    if (isBarrier) {
      return List.of(released);
    }
    Digraph.Builder waits = new Digraph.Builder();
    for (int i = 0; i < released.size(); i++) {
      int robot = released.getInt(i);
      for (int wait = firstWait[robot]; wait < endOfWaits[robot]; wait++) {
        if (awaitedSteps.getLong(wait) > counters.of(awaitedRobots.getInt(wait))) {
          waits.addEdge(Math.max(0, placeInCommit[awaitedRobots.getInt(wait)]), 0);
        }
      }
      waits.finishNode();
    }
    StrongComponents components =
        new StrongComponents(waits.build(released.size()), Digraph.EdgeFilter.ALL);
    List<IntArrayList> groups = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      groups.add(new IntArrayList(1));
    }
    for (int i = 0; i < released.size(); i++) {
      groups.get(components.of(i)).add(released.getInt(i));
      times[released.getInt(i)] = arrivals[released.getInt(i)];
    }
    if (waits.edgeCount() == 0) {
      // Those who wait for everyone come after the last robots, who are furthest behind.
      groups.sort(Comparator.comparingLong(group -> counters.of(group.getInt(0))));
    }
    return groups;
  }

  /** A group commits when the last of its robots has heard. */
  private void settle(IntArrayList group, double now) {
    double time = now;
    if (awaitedOfAll[group.getInt(0)] > counters.of(group.getInt(0))) {
      time = heardInBarrier(group, now);
    } else {
      for (int i = 0; i < group.size(); i++) {
        int robot = group.getInt(i);
        time = heard(robot, time);
        if (asked[robot] > 0) {
          time = Math.max(time, now + timeToGoFirst(robot, counters.of(robot), asked[robot]));
        }
      }
    }
    time = time > now ? Math.max(now, Instants.nearest(time)) : now;
    for (int i = 0; i < group.size(); i++) {
      int robot = group.getInt(i);
      times[robot] = time;
      commits.add(robot, counters.of(robot) + 1, time, counters.anchorTime() - furthestBack);
    }
  }

  private double heardInBarrier(IntArrayList team, double now) {
    if (team.size() == 1) {
      return now;
    }
    long step = counters.of(team.getInt(0)) + 1;
    double time = now;
    for (int i = 0; i < team.size(); i++) {
      int robot = team.getInt(i);
      double floor = time - arrivals[robot];
      double longest =
          delay.longestOf(
              hasHub ? 1 : team.size() - 1,
              sampler.message(robot, step, hasHub ? UP : TO_ALL),
              floor);
      time = longest > floor ? arrivals[robot] + longest : time;
    }
    double longestDown = 0;
    for (int i = 0; hasHub && i < team.size(); i++) {
      longestDown = Math.max(longestDown, delay.of(sampler.message(team.getInt(i), step, DOWN)));
    }
    return time + longestDown;
  }

  /** When a robot has all its news, or the floor if that is later. */
  private double heard(int robot, double floor) {
    double time = hasHub ? Double.NEGATIVE_INFINITY : floor;
    for (int wait = firstWait[robot]; wait < endOfWaits[robot]; wait++) {
      int other = awaitedRobots.getInt(wait);
      long step = awaitedSteps.getLong(wait);
      // Within a group that is its arrival, as its commit has no time yet.
      double sent = step > counters.of(other) ? times[other] : commits.of(other, step);
      time = Math.max(time, sent + delay.of(sampler.message(other, step, hasHub ? UP : robot)));
    }
    if (awaitedOfAll[robot] != NOBODY) {
      Level level = level(awaitedOfAll[robot]);
      time =
          hasHub
              ? Math.max(time, robot == level.latestRobot ? level.latestOfTheOthers : level.latest)
              : heardFromPeers(robot, level, time);
    }
    boolean isReleased = hasHub && time > Double.NEGATIVE_INFINITY;
    return Math.max(
        floor,
        isReleased ? time + delay.of(sampler.message(robot, counters.of(robot) + 1, DOWN)) : time);
  }

  /**
   * The longest delay belongs to a sender chosen at random. Only later senders can matter besides,
   * and their longest delay is drawn in turn, below that one.
   */
  private double heardFromPeers(int robot, Level level, double floor) {
    double time = floor;
    double quantile = 1;
    int senders = level.size - 1;
    for (long draws = 0; senders > 0; draws += 2) {
      double draw = sampler.message(robot, level.step, Long.MIN_VALUE + draws);
      if (level.latest + delay.exceededWith(Math.max(1 - quantile, (1 - draw) / senders)) <= time) {
        break;
      }
      quantile *= senders == 1 ? draw : StrictMath.pow(draw, 1.0 / senders);
      if (!level.isSorted) {
        Arrays.sort(level.times, 0, level.size);
        level.isSorted = true;
      }
      senders = (int) (senders * sampler.message(robot, level.step, Long.MIN_VALUE + draws + 1));
      // Counted from the latest, and passing over the robot itself.
      int place = level.size - 1 - senders;
      place -= level.times[place] <= commits.of(robot, level.step) ? 1 : 0;
      time = Math.max(time, level.times[place] + delay.of(quantile));
    }
    return time;
  }

  private Level level(long step) {
    Level level = levels[(int) step & (levels.length - 1)];
    if (level.step != step) {
      level.step = step;
      level.times = level.times.length == 0 ? new double[times.length] : level.times;
      level.size = 0;
      level.latest = 0;
      level.latestOfTheOthers = 0;
      level.isSorted = false;
      for (int robot = 0; robot < times.length; robot++) {
        if (!counters.isLost(robot)) {
          double sent = commits.of(robot, step);
          level.times[level.size++] = sent;
          double known = hasHub ? sent + delay.of(sampler.message(robot, step, UP)) : sent;
          level.latestOfTheOthers =
              Math.max(level.latestOfTheOthers, Math.min(level.latest, known));
          level.latestRobot = known >= level.latest ? robot : level.latestRobot;
          level.latest = Math.max(level.latest, known);
        }
      }
    }
    return level;
  }

  private void countForHub(int robot) {
    hubMessages += 2L * asked[robot];
    for (int wait = firstWait[robot]; wait < endOfWaits[robot]; wait++) {
      hubMessages += commits.report(awaitedRobots.getInt(wait), awaitedSteps.getLong(wait)) ? 1 : 0;
    }
    // Where all await all, each robot's report goes with its release.
    hubMessages += awaitedOfAll[robot] != NOBODY ? 2 : endOfWaits[robot] > firstWait[robot] ? 1 : 0;
  }

  /** Keeps the waits that need a message. */
  private final class Collector implements ExecutionPolicy.Release {
    private int robot;

    @Override
    public void commit(int released) {
      robot = released;
      firstWait[robot] = awaitedRobots.size();
      endOfWaits[robot] = firstWait[robot];
      awaitedOfAll[robot] = NOBODY;
      asked[robot] = 0;
    }

    @Override
    public void asked(int other) {
      asked[robot]++;
    }

    @Override
    public void reported() {
      hubMessages++;
    }

    @Override
    public void awaited(int other, long step) {
      if (other != robot) {
        awaitedRobots.add(other);
        awaitedSteps.add(step);
        endOfWaits[robot]++;
      }
    }

    @Override
    public void awaitedAll(long step) {
      awaitedOfAll[robot] = step;
    }
  }
}
