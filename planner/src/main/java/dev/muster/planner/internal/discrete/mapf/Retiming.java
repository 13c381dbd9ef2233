package dev.muster.planner.internal.discrete.mapf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Gives paths the earliest times that other durations and a wider gap allow, while the robots pass
 * each place in the same order. A capacity is so many tokens, of which a robot that enters takes
 * the one that came back first. Time O(n log n) in the visits.
 *
 * <p>The paths must have no ring of robots that all move at once, and no robot may need the room
 * that another gives up at the same time.
 */
final class Retiming {
  private static final int ROBOT_BITS = 24;

  private final List<TimedPath> paths;
  private final DistanceTable[] tables;
  private final TrafficRules rules;
  private final boolean inSteps;
  private final int[][] arrivals;
  private final int[] visit;
  private final int[] leg;
  private final int[] ready;
  private final int[] holder;
  private final int[] lastHolder;
  private final int[] vacated;
  private final List<PriorityQueue<Integer>> tokens = new ArrayList<>();

  private Retiming(
      List<TimedPath> paths, DistanceTable[] tables, TrafficRules rules, boolean inSteps) {
    this.paths = paths;
    this.tables = tables;
    this.rules = rules;
    this.inSteps = inSteps;
    arrivals = paths.stream().map(path -> new int[path.visits()]).toArray(int[][]::new);
    visit = new int[paths.size()];
    leg = new int[paths.size()];
    ready = new int[paths.size()];
    holder = new int[tables[0].task().roads().size()];
    Arrays.fill(holder, Pibt.NONE);
    lastHolder = holder.clone();
    vacated = new int[holder.length];
    int[] starts = paths.stream().mapToInt(path -> path.place(0)).toArray();
    for (int robot = 0; robot < starts.length; robot++) {
      arrive(robot, starts[robot], 0, 0);
    }
    for (Capacity capacity : rules.capacities()) {
      int free = capacity.most() - capacity.inside(starts);
      tokens.add(new PriorityQueue<>(Collections.nCopies(free, 0)));
    }
  }

  /** Each move takes one step. */
  static List<TimedPath> inSteps(List<TimedPath> paths, DistanceTable[] by, TrafficRules rules) {
    return new Retiming(paths, by, rules, true).run();
  }

  /** Each move takes its time, and the rules' steps are read as ticks. */
  static List<TimedPath> inTicks(List<TimedPath> paths, DistanceTable[] by, TrafficRules rules) {
    return new Retiming(paths, by, rules, false).run();
  }

  private List<TimedPath> run() {
    long[] moves = new long[paths.stream().mapToInt(path -> path.visits() - 1).sum()];
    int count = 0;
    for (int robot = 0; robot < paths.size(); robot++) {
      for (int i = 1; i < paths.get(robot).visits(); i++) {
        moves[count++] = ((long) paths.get(robot).arrival(i) << ROBOT_BITS) | robot;
      }
    }
    Arrays.sort(moves);
    IntArrayList train = new IntArrayList();
    for (long move : moves) {
      int robot = (int) (move & ((1 << ROBOT_BITS) - 1));
      if (paths.get(robot).arrival(visit[robot]) == move >> ROBOT_BITS) {
        continue;
      }
      // Robots that follow each other directly move at one time, the first of them first.
      for (int one = robot; one != Pibt.NONE; one = holder[nextPlace(one)]) {
        train.add(one);
        if (train.size() > paths.size()) {
          throw new IllegalStateException("a ring of robots moves at once");
        }
      }
      while (!train.isEmpty()) {
        advance(train.popInt());
      }
    }
    return IntStream.range(0, paths.size())
        .mapToObj(robot -> paths.get(robot).at(arrivals[robot], ready[robot]))
        .toList();
  }

  private int nextPlace(int robot) {
    return paths.get(robot).place(visit[robot] + 1);
  }

  private void advance(int robot) {
    Roads roads = tables[robot].task().roads();
    int from = paths.get(robot).place(visit[robot]);
    int to = nextPlace(robot);
    int move = roads.move(from, to);
    int time = ready[robot] + (inSteps ? 1 : roads.ticks(from)[move]);
    if (rules.apart() && lastHolder[to] != robot && lastHolder[to] != Pibt.NONE) {
      time = Math.max(time, vacated[to] + rules.headway());
    }
    List<Capacity> capacities = rules.capacities();
    for (int i = 0; i < capacities.size(); i++) {
      if (capacities.get(i).counts(robot, to) && !capacities.get(i).counts(robot, from)) {
        time = Math.max(time, tokens.get(i).remove());
      }
    }
    for (int i = 0; i < capacities.size(); i++) {
      if (capacities.get(i).counts(robot, from) && !capacities.get(i).counts(robot, to)) {
        tokens.get(i).add(time + rules.tau());
      }
    }
    holder[from] = Pibt.NONE;
    lastHolder[from] = robot;
    vacated[from] = time;
    arrivals[robot][++visit[robot]] = time;
    arrive(robot, to, time, (inSteps ? roads.dwellSteps(from) : roads.dwellTicks(from))[move]);
  }

  private void arrive(int robot, int place, int time, int dwell) {
    int later = tables[robot].legAfter(leg[robot], place);
    int hold = later > leg[robot] ? tables[robot].task().hold() : 0;
    leg[robot] = later;
    ready[robot] = time + Math.max(dwell, hold);
    holder[place] = rules.apart() ? robot : Pibt.NONE;
  }
}
