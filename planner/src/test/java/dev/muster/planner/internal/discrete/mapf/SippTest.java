package dev.muster.planner.internal.discrete.mapf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Constant;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SippTest {
  private static final int SIDE = 4;
  private static final int PLACES = SIDE * SIDE;
  private static final int ROBOTS = 6;
  private static final int HORIZON = 90;

  @Test
  void findsTheEarliestEndThatASearchOfEveryStepFinds() {
    Graph floor = Graph.ofGrid(new Grid(SIDE, SIDE), cell -> Set.of("any"), true);
    GraphTeam team =
        new GraphTeam(
            Scenario.builder("floor", new PlannerSettings("counting"))
                .robots(List.of(new Robot("r", floor, "0,0", Set.of(), Deviation.NONE)))
                .require("q", "G any")
                .build(),
            0);
    Roads roads = new Roads(team.world(0), PLACES, TickScale.of(team));
    BitSet everywhere = team.world(0).where(Constant.TRUE);
    int delayed = 0;
    int blocked = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      BitSet region = new BitSet();
      random.ints(5, 0, PLACES).forEach(region::set);
      Capacity capacity = new Capacity(Collections.nCopies(ROBOTS, region), 1 + random.nextInt(2));
      TrafficRules rules =
          new TrafficRules(true, random.nextInt(3), random.nextInt(3), List.of(capacity));
      int[] starts = random.ints(0, PLACES).distinct().limit(ROBOTS).toArray();
      int[] vias = random.ints(ROBOTS, 0, PLACES).toArray();
      int[] goals = random.ints(0, PLACES).distinct().limit(ROBOTS).toArray();
      DistanceTable[] tables = new DistanceTable[ROBOTS];
      Arrays.setAll(
          tables,
          robot ->
              new DistanceTable(
                  new PathTask(
                      roads,
                      IntStream.of(vias[robot], goals[robot])
                          .mapToObj(place -> new PathLeg(everywhere, StepGraph.only(place)))
                          .toList(),
                      0)));
      Bookings bookings = new Bookings(PLACES, rules);
      Sipp sipp = new Sipp(bookings, tables, rules);
      List<int[]> others = new ArrayList<>();
      for (int robot = 0; robot < ROBOTS; robot++) {
        Optional<TimedPath> path = sipp.find(robot, starts[robot], HORIZON / 2);

        int expected = earliestEnd(roads, rules, others, starts[robot], vias[robot], goals[robot]);
        assertThat(path.map(TimedPath::end).orElse(-1)).as("seed %d", seed).isEqualTo(expected);
        delayed += expected > tables[robot].onEntering(0, starts[robot]) ? 1 : 0;
        blocked += expected < 0 ? 1 : 0;
        if (path.isPresent()) {
          bookings.add(robot, path.get());
          others.add(path.get().toSteps(HORIZON + 2));
        }
      }
    }
    assertThat(List.of(delayed, blocked)).allMatch(cases -> cases > 50);
  }

  /** A state is a place, plus the number of places once the robot has been on the via. */
  private static int earliestEnd(
      Roads roads, TrafficRules rules, List<int[]> others, int start, int via, int goal) {
    Set<Integer> states = new HashSet<>();
    if (isFree(rules, others, start, 0)) {
      states.add(start == via ? start + PLACES : start);
    }
    for (int time = 0; time <= HORIZON / 2; time++) {
      int now = time;
      if (states.contains(goal + PLACES)
          && IntStream.range(time, HORIZON).allMatch(t -> isFree(rules, others, goal, t))) {
        return time;
      }
      Set<Integer> next = new HashSet<>();
      for (int state : states) {
        int from = state % PLACES;
        IntStream.concat(IntStream.of(from), Arrays.stream(roads.next(from)))
            .filter(to -> isFree(rules, others, to, now + 1))
            .filter(to -> others.stream().noneMatch(at -> at[now] == to && at[now + 1] == from))
            .forEach(to -> next.add(to == via || state >= PLACES ? to + PLACES : to));
      }
      states = next;
    }
    return -1;
  }

  private static boolean isFree(TrafficRules rules, List<int[]> others, int place, int time) {
    for (int t = Math.max(0, time - rules.headway()); t <= time + rules.headway(); t++) {
      for (int[] other : others) {
        if (other[t] == place) {
          return false;
        }
      }
    }
    Capacity capacity = rules.capacities().get(0);
    return !capacity.counts(0, place)
        || IntStream.rangeClosed(Math.max(0, time - rules.tau()), time)
            .allMatch(anchor -> inside(rules, others, anchor) < capacity.most());
  }

  private static long inside(TrafficRules rules, List<int[]> others, int anchor) {
    Capacity capacity = rules.capacities().get(0);
    return others.stream()
        .filter(
            other ->
                Arrays.stream(other, anchor, anchor + rules.tau() + 1)
                    .anyMatch(place -> capacity.counts(0, place)))
        .count();
  }
}
