package dev.muster.verify.internal.search;

import dev.muster.verify.result.Commit;
import dev.muster.verify.unstable.zones.TimedCounterexample;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One execution as a list of joint commits. Letter 0 is everyone's step 0, and letter n + 1 follows
 * commit n.
 *
 * @param loopStart the commit from which it repeats for ever, or {@link #FINITE}
 * @param firstLetter the letter from which a formula is read
 */
record Interleaving(int robots, List<JointCommit> commits, int loopStart, int firstLetter) {
  static final int FINITE = -1;

  /** The robots that commit at one time. Without any, it is a letter in which all stand still. */
  record JointCommit(double time, IntList robots) {}

  /** Sees each letter in turn. It must not keep the arrays. */
  interface Reader {
    /** Returns whether to go on. */
    boolean read(int letter, int[] counters, boolean[] committing);
  }

  static Interleaving of(int robots, TimedCounterexample breaks) {
    return of(robots, breaks.commits(), breaks.repeatsFrom());
  }

  static Interleaving of(int robots, List<Commit> log, OptionalDouble repeatsFrom) {
    List<JointCommit> commits = new ArrayList<>();
    int loopStart = FINITE;
    for (Commit commit : log) {
      if (commits.isEmpty() || commits.get(commits.size() - 1).time() < commit.time()) {
        if (loopStart == FINITE && commit.time() > repeatsFrom.orElse(Double.MAX_VALUE)) {
          loopStart = commits.size();
        }
        commits.add(new JointCommit(commit.time(), new IntArrayList()));
      }
      commits.get(commits.size() - 1).robots().add(commit.robot());
    }
    return new Interleaving(robots, commits, loopStart, 0);
  }

  boolean isEndless() {
    return loopStart != FINITE;
  }

  /** Whether a run of the simulator could have these letters, and read them from the start. */
  boolean isOrdinary() {
    return firstLetter == 0 && commits.stream().noneMatch(commit -> commit.robots().isEmpty());
  }

  double timeOf(int letter) {
    return letter == 0 ? 0 : commits.get(letter - 1).time();
  }

  /** Returns the letter at which the reader stopped, if it did. */
  OptionalInt play(Reader reader) {
    int[] counters = new int[robots];
    boolean[] committing = new boolean[robots];
    Arrays.fill(committing, true);
    int letter = 0;
    for (; reader.read(letter, counters, committing); letter++) {
      if (letter == commits.size()) {
        return OptionalInt.empty();
      }
      Arrays.fill(committing, false);
      for (int robot : commits.get(letter).robots().toIntArray()) {
        counters[robot]++;
        committing[robot] = true;
      }
    }
    return OptionalInt.of(letter);
  }

  int[] countersAt(int letter) {
    int[] counters = new int[robots];
    commits
        .subList(0, letter)
        .forEach(commit -> commit.robots().forEach(robot -> counters[robot]++));
    return counters;
  }

  Interleaving endingAt(int letter) {
    return new Interleaving(robots, commits.subList(0, letter), FINITE, firstLetter);
  }

  /** The same execution with its loop written out this many times. */
  Interleaving unrolled(int passes) {
    List<JointCommit> all = new ArrayList<>(commits);
    double duration = timeOf(commits.size()) - timeOf(Math.max(0, loopStart));
    for (int pass = 1; pass < passes && isEndless(); pass++) {
      for (JointCommit commit : commits.subList(loopStart, commits.size())) {
        all.add(new JointCommit(commit.time() + pass * duration, commit.robots()));
      }
    }
    return new Interleaving(robots, all, loopStart, firstLetter);
  }

  List<Commit> log() {
    List<Commit> log = new ArrayList<>();
    int[] counters = new int[robots];
    for (JointCommit commit : commits) {
      commit
          .robots()
          .forEach(robot -> log.add(new Commit(commit.time(), robot, ++counters[robot])));
    }
    return log;
  }
}
