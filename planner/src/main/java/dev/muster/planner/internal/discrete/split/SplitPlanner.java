package dev.muster.planner.internal.discrete.split;

import dev.muster.error.LimitException;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.planner.internal.discrete.alone.OwnFormula;
import dev.muster.planner.internal.discrete.alone.OwnWays;
import dev.muster.planner.internal.discrete.alone.Round;
import dev.muster.planner.internal.discrete.mapf.Allowance;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans for large teams, and in time rather than in steps. It splits the mission into what each
 * robot visits, where the team meets and what it never does, and moves the robots by multi-agent
 * path finding. Finding nothing proves nothing.
 */
public final class SplitPlanner {
  private final GraphTeam team;
  private final TeamRoads roads;
  private final Deadline deadline;
  private final List<MissionSplit> splits;
  private final Map<Boolean, Double> lowerBounds = new HashMap<>();

  public SplitPlanner(GraphTeam team, Deadline deadline) {
    this.team = team;
    this.roads = new TeamRoads(team);
    this.deadline = deadline;
    this.splits = MissionSplitter.splits(team.scenario());
  }

  /** Whether the mission splits, and robots can wait for each other without harm to it. */
  private boolean applies() {
    return !splits.isEmpty() && (team.size() == 1 || team.mayHalt());
  }

  /**
   * Paths that meet the mission within the team's τ.
   *
   * @throws LimitException if the time is up before there are any, or the tables are too large
   */
  public Optional<TeamPaths> plan(Allowance allowance, Consumer<String> progress) {
    if (!applies()) {
      return Optional.empty();
    }
    for (MissionSplit split : splits) {
      Optional<TeamPaths> found =
          Duties.assign(roads, split.demands(), deadline)
              .flatMap(
                  duties ->
                      team.size() == 1
                          ? alone(duties.ways(0)).flatMap(this::checked)
                          : new SplitSearch(
                                  split,
                                  new TeamStages(roads, duties, allowance, deadline, progress))
                              .plan(this::checked));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * The least sum of costs of a plan that parks, or else the least time of a lap in which each
   * robot comes back to its place, if no robot were in another's way. Zero if nothing is known.
   */
  public double lowerBound(boolean parked) {
    return lowerBounds.computeIfAbsent(parked, this::findLowerBound);
  }

  private double findLowerBound(boolean parked) {
    if (splits.isEmpty()) {
      return 0;
    }
    int[] starts = roads.starts();
    List<List<Formula>> owed =
        Stream.<List<Formula>>generate(ArrayList::new).limit(team.size()).toList();
    for (Count count : splits.get(0).necessary()) {
      neededFor(count).forEach(robot -> owed.get(robot).add(count.inner()));
    }
    DoubleStream bounds =
        IntStream.range(0, team.size())
            .mapToDouble(
                robot -> bound(robot, starts[robot], OwnFormula.of(owed.get(robot)), parked));
    return parked ? bounds.sum() : bounds.max().orElse(0);
  }

  /** The robots whose worlds have the places that a count asks for, if none of them is spare. */
  private IntStream neededFor(Count count) {
    List<Formula> conditions = OwnFormula.of(List.of(count.inner())).conditions().toList();
    int[] able =
        roads
            .members(count.group())
            .filter(
                robot -> conditions.stream().noneMatch(one -> roads.where(robot, one).isEmpty()))
            .toArray();
    return able.length == count.minimum() ? IntStream.of(able) : IntStream.empty();
  }

  private double bound(int robot, int start, OwnFormula formula, boolean parked) {
    try {
      // An automaton may need several laps of a word for one cycle of its own.
      return parked
          ? roads.ways(robot, formula).leastTimeToRest(start)
          : roads
              .ways(robot, formula.withoutOthers())
              .round(start, OwnWays.INITIAL)
              .map(Round::bound)
              .orElse(0.0);
    } catch (LimitException tooLarge) {
      return 0;
    }
  }

  /** One robot takes its own quickest way, which needs no stays and may follow an X. */
  private Optional<TeamPaths> alone(OwnWays ways) {
    int start = roads.starts()[0];
    return ways.toRest(start, OwnWays.INITIAL, ways.restingPlaces())
        .map(way -> journey(way.places()).parked(roads))
        .or(
            () ->
                ways.round(start, OwnWays.INITIAL)
                    .flatMap(
                        round ->
                            ways.toRound(start, OwnWays.INITIAL, round)
                                .map(
                                    way -> journey(way.places()).looping(lap(round, way), roads))));
  }

  private Journey lap(Round round, OwnWays.Way entry) {
    List<Round.Stop> stops = round.stops();
    int first = 0;
    while (stops.get(first).place() != entry.end() || stops.get(first).state() != entry.state()) {
      first++;
    }
    return journey(
        IntStream.rangeClosed(first, first + stops.size())
            .mapToObj(i -> stops.get(i % stops.size()).place())
            .toList());
  }

  private Journey journey(List<Integer> places) {
    boolean staysCount = team.hasNext();
    return new Journey(
        List.of(
            IntStream.range(0, places.size())
                .filter(i -> staysCount || i == 0 || !places.get(i).equals(places.get(i - 1)))
                .map(places::get)
                .toArray()));
  }

  /** What the mission asks of the start must last for the first τ steps, which may take a wait. */
  private Optional<TeamPaths> checked(TeamPaths paths) {
    if (paths.meetsMission(team)) {
      return Optional.of(paths);
    }
    return team.tau() > 0 && team.mayHalt()
        ? Optional.of(paths.delayedBy(team.tau())).filter(later -> later.meetsMission(team))
        : Optional.empty();
  }
}
