package dev.muster.planner.internal.discrete.split;

import dev.muster.planner.internal.discrete.team.TeamPaths;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each robot's place at each step so far. The arrays are never changed. */
record Journey(List<int[]> steps) {
  static Journey at(int[] places) {
    return new Journey(Arrays.stream(places).mapToObj(place -> new int[] {place}).toList());
  }

  /** The steps taken. */
  int length() {
    return steps.get(0).length - 1;
  }

  int[] ends() {
    return steps.stream().mapToInt(own -> own[own.length - 1]).toArray();
  }

  /** The other must start where this one ends. */
  Journey then(Journey other) {
    List<int[]> joined = new ArrayList<>();
    for (int[] own : steps) {
      int[] longer = Arrays.copyOf(own, own.length + other.length());
      System.arraycopy(other.steps.get(joined.size()), 0, longer, length(), other.length() + 1);
      joined.add(longer);
    }
    return new Journey(joined);
  }

  Journey thenWaiting(int count) {
    return then(
        new Journey(
            Arrays.stream(ends())
                .mapToObj(place -> IntStream.rangeClosed(0, count).map(step -> place).toArray())
                .toList()));
  }

  Journey backwards() {
    return new Journey(steps.stream().map(own -> IntArrays.reverse(own.clone())).toList());
  }

  /** The paths of a team that stays where this journey ends. */
  TeamPaths parked(TeamRoads team) {
    return team.toPaths(length(), steps);
  }

  /** The paths of a team that goes on with a lap, which starts and ends where this journey ends. */
  TeamPaths looping(Journey lap, TeamRoads team) {
    int end = length() + Math.max(1, lap.length());
    return team.toPaths(
        length(), then(lap).steps.stream().map(own -> Arrays.copyOf(own, end)).toList());
  }
}
