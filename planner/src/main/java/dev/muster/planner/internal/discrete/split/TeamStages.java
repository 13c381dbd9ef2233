package dev.muster.planner.internal.discrete.split;

import dev.muster.planner.internal.discrete.mapf.Allowance;
import dev.muster.planner.internal.discrete.mapf.Objective;
import dev.muster.planner.internal.discrete.mapf.PathFinder;
import dev.muster.planner.internal.discrete.mapf.PathLeg;
import dev.muster.planner.internal.discrete.mapf.PathTask;
import dev.muster.planner.internal.discrete.mapf.TrafficRules;
import dev.muster.planning.Deadline;
import dev.muster.unstable.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Plans stages: motions of the whole team from rest to rest, which can be joined in any order. */
record TeamStages(
    TeamRoads team,
    Duties duties,
    Allowance allowance,
    Deadline deadline,
    Consumer<String> progress) {

  /** What a stage is for, with its shares of the work and of the time that is left. */
  enum Purpose {
    PARKING("sum of costs", 1, 1),
    MEETING("time to a meeting", 0.05, 0.2),
    ENTRY("time to the start of the lap", 0.1, 0.3),
    LAP("time for a part of the lap", 0.6, 0.5);

    private final String figure;
    private final double work;
    private final double time;

    Purpose(String figure, double work, double time) {
      this.figure = figure;
      this.work = work;
      this.time = time;
    }
  }

  /** For one of so many stages that share an allowance. */
  TeamStages oneOf(int stages) {
    return new TeamStages(team, duties, allowance.share(1.0 / stages, 1), deadline, progress);
  }

  /**
   * The team then stands long enough for the rules, and for a meeting to be seen if there is one.
   */
  Optional<Journey> run(
      int[] starts, List<List<PathLeg>> legs, TrafficRules rules, Purpose purpose, boolean meets) {
    return run(starts, legs, rules, purpose, meets, Optional.empty());
  }

  /** The same, where a motion that does what the stage asks may be known. */
  Optional<Journey> run(
      int[] starts,
      List<List<PathLeg>> legs,
      TrafficRules rules,
      Purpose purpose,
      boolean meets,
      Optional<Journey> known) {
    List<PathTask> tasks =
        IntStream.range(0, starts.length)
            .mapToObj(robot -> new PathTask(team.roads(robot), legs.get(robot), duties.hold(robot)))
            .toList();
    Allowance share = allowance.share(purpose.work, purpose.time);
    return new PathFinder(
            team.scale(),
            rules,
            purpose == Purpose.PARKING ? Objective.SUM_OF_COSTS : Objective.MAKESPAN,
            purpose == Purpose.PARKING || purpose == Purpose.LAP ? share : share.aside(),
            deadline)
        .find(
            starts,
            tasks,
            known.map(Journey::steps),
            best ->
                progress.accept(
                    "best " + purpose.figure + " so far " + Numbers.grouped(Math.round(best))))
        .map(Journey::new)
        .map(stage -> stage.thenWaiting(Math.max(rules.settlingSteps(), meets ? rules.tau() : 0)));
  }

  /** What each robot gives, if all do. */
  <T> Optional<List<T>> forEachRobot(IntFunction<Optional<T>> attempt) {
    List<T> all = new ArrayList<>();
    while (all.size() < team.size()) {
      deadline.check();
      Optional<T> one = attempt.apply(all.size());
      if (one.isEmpty()) {
        return Optional.empty();
      }
      all.add(one.get());
    }
    return Optional.of(all);
  }
}
