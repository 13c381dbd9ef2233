package dev.muster.planner.internal.rendezvous;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Algorithm 1 of Kantaros and Zavlanos: brings robots together, and passes on what they say. A team
 * meets when its last member has come; agendas follow one common order, so nobody waits forever.
 *
 * <p>In the paper a robot picks the slot of its far vertex before it has met the robots there, and
 * so may pick one that they hold already. Here a team picks its slot when it meets. That is a
 * greedy colouring: at most one slot more than any team has neighbours, in time linear in the
 * robots.
 */
final class SlotNegotiation {
  private SlotNegotiation() {}

  /** Each robot's state at the end. */
  static List<Negotiator> hold(MeetingNetwork network) {
    List<Negotiator> robots =
        IntStream.range(0, network.robots())
            .mapToObj(robot -> new Negotiator(network.teamsOf(robot)))
            .toList();
    int[] present = new int[network.teams().size()];
    Deque<Negotiator> travelling = new ArrayDeque<>(robots);
    while (!travelling.isEmpty()) {
      int team = travelling.removeFirst().destination().orElseThrow();
      int[] members = network.teams().get(team).robots();
      if (++present[team] == members.length) {
        present[team] = 0;
        List<Negotiator> meeting = Arrays.stream(members).mapToObj(robots::get).toList();
        Negotiator.Word said =
            Negotiator.Word.ofAll(meeting.stream().map(Negotiator::speak).toList());
        meeting.forEach(robot -> robot.hear(said));
        meeting.stream()
            .filter(robot -> robot.destination().isPresent())
            .forEach(travelling::addLast);
      }
    }
    return robots;
  }
}
