package dev.muster.planner.internal.discrete.quick;

import dev.muster.formula.Label;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.discrete.routing.Router;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.planner.internal.model.RobotClass;
import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Plans for a large team without collision avoidance by cutting it into a few squads. Only their
 * leaders are planned for, each counting as its whole squad. Every other robot then takes the
 * shortest way from its own start that shows the facts which the mission needs of its leader. The
 * effort does not grow with the number of robots, only with that of different starts.
 */
public final class SquadPlanner {
  private final GraphTeam team;
  private final Deadline deadline;
  private final List<List<Integer>> squads = new ArrayList<>();
  private final GraphTeam leaders;

  /** Makes about so many squads of each class of robots. */
  public SquadPlanner(GraphTeam team, int squadsForAClass, Deadline deadline) {
    this.team = team;
    this.deadline = deadline;
    team.classes().forEach(robots -> formSquads(robots, squadsForAClass));
    this.leaders =
        team.ofLeaders(
            squads.stream().map(squad -> team.scenario().robots().get(squad.get(0))).toList(),
            squads.stream().map(List::size).toList());
  }

  /** The smaller team to plan for. */
  public GraphTeam leaders() {
    return leaders;
  }

  /** Paths for the whole team, from tidy ones for the leaders. */
  public Optional<TeamPaths> lead(TeamPaths paths) {
    int longest = 3 * team.crossing();
    // Robots that start far from their leader may need time to catch up before it sets out.
    Optional<TeamPaths> found = follow(paths);
    for (int delay = 0; found.isEmpty() && delay < longest; ) {
      delay = Math.min(longest, delay + 1 + delay / 2);
      found = follow(paths.delayedBy(delay));
    }
    return found;
  }

  /** A squad's robots start with the same labels, so that all can do what the leader first does. */
  private void formSquads(RobotClass robots, int wanted) {
    List<Label> labels = team.counts().labels();
    Map<List<Label>, List<Integer>> byLabels = new LinkedHashMap<>();
    for (int robot :
        robots.members().stream().sorted(Comparator.comparingInt(team::start)).toList()) {
      List<Label> shown = team.world(robot).shownAt(team.start(robot), labels);
      byLabels.computeIfAbsent(shown, added -> new ArrayList<>()).add(robot);
    }
    for (List<Integer> alike : byLabels.values()) {
      int size = alike.size();
      int parts = Math.min(size, (int) Math.ceil((double) wanted * size / robots.members().size()));
      for (int part = 0; part < parts; part++) {
        squads.add(alike.subList(part * size / parts, (part + 1) * size / parts));
      }
    }
  }

  private Optional<TeamPaths> follow(TeamPaths lead) {
    Optional<List<Fact>> needed = lead.support(leaders);
    if (needed.isEmpty()) {
      return Optional.empty();
    }
    int[][] paths = new int[team.size()][];
    for (int leader = 0; leader < squads.size(); leader++) {
      List<BitSet> allowed = leaders.allowed(leader, lead.lasso().length(), needed.get());
      Router router = new Router(leaders.world(leader), lead.lasso(), allowed, Router.Tolls.NONE);
      int seam = lead.at(leader, lead.lasso().prefix());
      Map<Integer, Optional<int[]>> byStart = new HashMap<>();
      for (int robot : squads.get(leader)) {
        deadline.check();
        Optional<int[]> path =
            byStart.computeIfAbsent(team.start(robot), start -> router.route(start, seam));
        if (path.isEmpty()) {
          return Optional.empty();
        }
        paths[robot] = path.get();
      }
    }
    return Optional.of(new TeamPaths(lead.lasso(), List.of(paths)));
  }
}
