package dev.muster.planner.internal.rendezvous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.Scenarios;
import dev.muster.error.BadInputException;
import dev.muster.testkit.RandomGraphs;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotNegotiationTest {
  private static MeetingNetwork network(String edges, int teamSize) {
    return new MeetingNetwork(
        MobilityGraph.of(Scenarios.parse("{world: {edges: " + edges + "}, planner: rendezvous}")),
        teamSize);
  }

  @Test
  void theTriangleGetsTheSlotsOfFigure3() {
    List<Negotiator> robots = SlotNegotiation.hold(network("[[v1, v2], [v1, v3], [v2, v3]]", 9));

    assertThat(robots.stream().map(robot -> List.copyOf(robot.slots())))
        .containsExactly(List.of(0, 1), List.of(0, 2), List.of(1, 2));
  }

  @Test
  void teamsAgreeOnSlotsThatNoRobotHoldsTwiceAndNoneLeavesUnused() {
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      String edges = RandomGraphs.connected(random, 14);
      int teamSize = trial % 2 == 0 ? Integer.MAX_VALUE : 2 + random.nextInt(3);
      MeetingNetwork network = network(edges, teamSize);

      List<Negotiator> robots = SlotNegotiation.hold(network);

      Map<Integer, Integer> slotOfTeam = new HashMap<>();
      for (int robot = 0; robot < robots.size(); robot++) {
        IntList slots = robots.get(robot).slots();
        assertThat(List.copyOf(slots))
            .as(edges)
            .doesNotHaveDuplicates()
            .hasSize(network.teamsOf(robot).size());
        for (int i = 0; i < slots.size(); i++) {
          slotOfTeam.putIfAbsent(network.teamsOf(robot).getInt(i), slots.getInt(i));
          assertThat(slotOfTeam)
              .as(edges)
              .containsEntry(network.teamsOf(robot).getInt(i), slots.getInt(i));
        }
      }
      int used = Set.copyOf(slotOfTeam.values()).size();
      assertThat(robots).as(edges).allMatch(robot -> robot.period() == used);
      assertThat(network.teams())
          .allMatch(team -> team.robots().length <= teamSize)
          .hasSize(slotOfTeam.size());
      if (teamSize == Integer.MAX_VALUE) {
        int degree =
            network.teams().stream().mapToInt(team -> team.robots().length).max().orElseThrow();
        assertThat(used).as(edges).isLessThanOrEqualTo(degree + 1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "world: {edges: [[a, b], [c, d], [d, e]]}|2 parts: {a, b} and {c, d, e}",
        "world: {edges: [[a, b]], directed: true}|no way back",
        "world: {vertices: {a: {}}}|no edge",
        "world: {edges: [[a, b]]}, robots: [{name: r, start: a}]|Remove robots",
        "world: {edges: [[a, b]]}, collisions: avoid|share a vertex",
        "world: {vertices: {a: {labels: [b]}, b: {}}, edges: [[a, b]]}|name of another vertex"
      })
  void refusesWhatItCannotHandle(String keys, String phrase) {
    assertThatThrownBy(() -> Scenarios.parse("{planner: rendezvous, " + keys + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(phrase);
  }
}
