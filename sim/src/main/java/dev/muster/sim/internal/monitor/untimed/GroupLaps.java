package dev.muster.sim.internal.monitor.untimed;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.PlanCounts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The laps of the requirements that go by a group's slowest robot instead of the team's. A group is
 * recounted once a lap, so a step costs O(1) amortized for each group of its robot.
 */
final class GroupLaps {
  /** By requirement; null where it goes by the team. */
  private final @Nullable IntList[] members;

  private final IntList[] requirementsOfRobots;
  private final long[] counters;
  private final int[] lapsOfRobots;
  private final int[] lapsOfGroups;

  /** How many members have yet to finish the group's present lap. */
  private final int[] outstanding;

  private final boolean[] followsTeam;
  private final Worklist ending;
  private int prefix;
  private int period;

  /** Null if all the requirements go by the team. */
  static @Nullable GroupLaps ifNeeded(Scenario scenario, List<Requirement> requirements) {
    boolean paced = requirements.stream().anyMatch(requirement -> requirement.pacers().isPresent());
    return paced ? new GroupLaps(scenario, requirements) : null;
  }

  private GroupLaps(Scenario scenario, List<Requirement> requirements) {
    List<Robot> robots = scenario.robots();
    Map<String, IntList> byName = PlanCounts.membersByGroup(scenario);
    members = new IntList[requirements.size()];
    requirementsOfRobots =
        Stream.generate(IntArrayList::new).limit(robots.size()).toArray(IntList[]::new);
    for (int requirement = 0; requirement < members.length; requirement++) {
      IntList group =
          requirements
              .get(requirement)
              .pacers()
              .map(pacers -> byName.get(pacers.name()))
              .orElse(null);
      members[requirement] = group;
      for (int index = 0; group != null && index < group.size(); index++) {
        requirementsOfRobots[group.getInt(index)].add(requirement);
      }
    }
    counters = new long[robots.size()];
    lapsOfRobots = new int[robots.size()];
    lapsOfGroups = new int[members.length];
    outstanding = new int[members.length];
    followsTeam = new boolean[members.length];
    ending = new Worklist(members.length);
  }

  void start(Plan plan) {
    follow(plan);
    Arrays.fill(counters, -1);
    Arrays.fill(lapsOfRobots, 0);
    Arrays.fill(lapsOfGroups, 0);
    for (int requirement = 0; requirement < members.length; requirement++) {
      IntList group = members[requirement];
      followsTeam[requirement] = group == null;
      outstanding[requirement] = group == null ? 0 : group.size();
    }
    ending.clear();
  }

  void follow(Plan plan) {
    prefix = plan.prefix();
    period = plan.period();
  }

  void commit(int robot) {
    if (++counters[robot] >= prefix + (long) lapsOfRobots[robot] * period) {
      int lap = lapsOfRobots[robot]++;
      IntList requirements = requirementsOfRobots[robot];
      for (int index = 0; index < requirements.size(); index++) {
        int requirement = requirements.getInt(index);
        if (lapsOfGroups[requirement] == lap && --outstanding[requirement] == 0) {
          endLap(requirement);
        }
      }
    }
  }

  /** A group that has lost a member may wait for ever, so from now on it goes by the team. */
  void remove(int robot) {
    requirementsOfRobots[robot].forEach(requirement -> followsTeam[requirement] = true);
  }

  /** The requirements whose groups end a lap in this letter, for the caller to clear. */
  Worklist ending() {
    return ending;
  }

  boolean endsLap(int requirement, boolean teamEndsLap) {
    return followsTeam[requirement] ? teamEndsLap : ending.contains(requirement);
  }

  private void endLap(int requirement) {
    ending.add(requirement);
    int lap = ++lapsOfGroups[requirement];
    IntList group = requireNonNull(members[requirement]);
    for (int index = 0; index < group.size(); index++) {
      outstanding[requirement] += lapsOfRobots[group.getInt(index)] == lap ? 1 : 0;
    }
  }
}
