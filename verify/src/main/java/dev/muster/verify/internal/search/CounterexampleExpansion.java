package dev.muster.verify.internal.search;

import dev.muster.verify.internal.search.Interleaving.JointCommit;
import dev.muster.verify.internal.search.ProductSearch.Path;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Turns the visible steps of a counterexample into an execution of the whole team with a spread
 * within τ. Robots make their invisible steps so as to keep up with the leader, and those that the
 * search left out move with one that it kept.
 */
final class CounterexampleExpansion {
  private final CounterSystem system;
  private final int teamSize;

  /** For each member, the robots that move when it does. */
  private final List<IntList> followers = new ArrayList<>();

  private final int[] counters;
  private final List<JointCommit> commits = new ArrayList<>();
  private int front;

  CounterexampleExpansion(CounterSystem system, int[] members, int standIn, int teamSize) {
    this.system = system;
    this.teamSize = teamSize;
    counters = new int[members.length];
    Arrays.stream(members).forEach(member -> followers.add(new IntArrayList()));
    for (int robot = 0; robot < teamSize; robot++) {
      int member = Arrays.binarySearch(members, robot);
      followers.get(member >= 0 ? member : Arrays.binarySearch(members, standIn)).add(robot);
    }
  }

  Interleaving of(Path path, int tau, int passes) {
    // Until the formula is read, robots hang back to keep the anchor time at 0.
    path.stem().subList(0, path.firstLetter()).forEach(movers -> enact(movers, tau));
    int firstLetter = commits.size();
    path.stem().subList(path.firstLetter(), path.stem().size()).forEach(movers -> enact(movers, 0));
    int loopStart = path.loop().isEmpty() ? Interleaving.FINITE : commits.size();
    for (int pass = 0; pass < passes; pass++) {
      path.loop().forEach(movers -> enact(movers, 0));
    }
    return new Interleaving(teamSize, commits, loopStart, firstLetter);
  }

  private void enact(IntList movers, int behind) {
    int[] goals = new int[counters.length];
    for (int member : movers.toIntArray()) {
      goals[member] = furthestUnseen(member, Integer.MAX_VALUE) + 1;
      front = Math.max(front, goals[member]);
    }
    int[] before = new int[counters.length];
    for (int member = 0; member < counters.length; member++) {
      boolean moves = goals[member] > 0;
      before[member] = moves ? goals[member] - 1 : furthestUnseen(member, front - behind - 1);
      goals[member] = moves ? goals[member] : furthestUnseen(member, front - behind);
    }
    catchUp(before);
    commit(member -> counters[member] < goals[member]);
  }

  private int furthestUnseen(int member, int limit) {
    int counter = counters[member];
    while (counter < limit && !system.isVisible(member, counter + 1)) {
      counter++;
    }
    return counter;
  }

  /** The last go first, which keeps the spread down. */
  private void catchUp(int[] goals) {
    while (!Arrays.equals(counters, goals)) {
      int last =
          IntStream.range(0, goals.length)
              .filter(member -> counters[member] < goals[member])
              .map(member -> counters[member])
              .min()
              .orElseThrow();
      commit(member -> counters[member] == last && last < goals[member]);
    }
  }

  private void commit(IntPredicate moves) {
    IntList robots = new IntArrayList();
    for (int member = 0; member < counters.length; member++) {
      if (moves.test(member)) {
        counters[member]++;
        robots.addAll(followers.get(member));
      }
    }
    robots.sort(null);
    commits.add(new JointCommit(commits.size() + 1, robots));
  }
}
