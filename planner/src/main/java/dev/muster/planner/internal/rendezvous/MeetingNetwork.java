package dev.muster.planner.internal.rendezvous;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who meets whom, and where. Robots are numbered as the graph's roads are. They visit their teams
 * in the order in which a depth-first walk comes to them, which is the paper's sequence S; a walk,
 * because not every graph has a path through all its vertices.
 */
final class MeetingNetwork {
  /** Robots that must all be at a vertex at once. */
  @SuppressWarnings("ArrayRecordComponent") // Teams are never compared.
  record Team(String name, int vertex, int[] robots) {}

  private final MobilityGraph graph;
  private final List<Team> teams;
  private final List<IntList> teamsOf;

  /**
   * A vertex with more robots than the team size gets a chain of teams, each overlapping the next.
   */
  MeetingNetwork(MobilityGraph graph, int teamSize) {
    this.graph = graph;
    List<IntList> robotsAt = lists(graph.world().vertices().size());
    for (int robot = 0; robot < graph.roads().size(); robot++) {
      robotsAt.get(graph.roads().get(robot).out().from()).add(robot);
      robotsAt.get(graph.roads().get(robot).out().to()).add(robot);
    }
    List<Team> found = new ArrayList<>();
    for (int vertex = 0; vertex < robotsAt.size(); vertex++) {
      int[] robots = robotsAt.get(vertex).toIntArray();
      if (robots.length <= teamSize) {
        found.add(new Team(graph.name(vertex), vertex, robots));
        continue;
      }
      for (int first = 0, number = 1; first < robots.length - 1; first += teamSize - 1, number++) {
        int[] members =
            Arrays.copyOfRange(robots, first, Math.min(robots.length, first + teamSize));
        found.add(new Team(graph.name(vertex) + "." + number, vertex, members));
      }
    }
    teams = List.copyOf(found);
    teamsOf = teamsByRobot(walk());
  }

  private IntList walk() {
    List<IntList> byRobot = teamsByRobot(IntArrayList.toList(IntStream.range(0, teams.size())));
    boolean[] visited = new boolean[teams.size()];
    IntList order = new IntArrayList();
    IntArrayList ahead = IntArrayList.of(0);
    while (!ahead.isEmpty()) {
      int team = ahead.popInt();
      if (!visited[team]) {
        visited[team] = true;
        order.add(team);
        int[] robots = teams.get(team).robots();
        for (int member = robots.length - 1; member >= 0; member--) {
          ahead.addAll(byRobot.get(robots[member]));
        }
      }
    }
    return order;
  }

  private List<IntList> teamsByRobot(IntList order) {
    List<IntList> byRobot = lists(robots());
    for (int team : order.toIntArray()) {
      for (int robot : teams.get(team).robots()) {
        byRobot.get(robot).add(team);
      }
    }
    return byRobot;
  }

  private static List<IntList> lists(int count) {
    return Stream.<IntList>generate(IntArrayList::new).limit(count).toList();
  }

  MobilityGraph graph() {
    return graph;
  }

  int robots() {
    return graph.roads().size();
  }

  List<Team> teams() {
    return teams;
  }

  /** A robot's two to four teams, in the order of the walk. */
  IntList teamsOf(int robot) {
    return teamsOf.get(robot);
  }

  /** Each robot starts where the walk first comes to it. */
  int start(int robot) {
    return teams.get(teamsOf(robot).getInt(0)).vertex();
  }
}
