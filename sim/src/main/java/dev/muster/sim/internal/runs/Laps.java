package dev.muster.sim.internal.runs;

import dev.muster.plan.Plan;

/** Counts and times the laps of one run. Lap 0 is the prefix. */
final class Laps {
  private int prefix;
  private int period = 1;
  private long finished;
  private long nextBoundary;
  private boolean boundaryUnread;
  private double startOfFirst;
  private double endOfLast;
  private long timed;

  void start(Plan plan) {
    finished = -1;
    timed = 0;
    boundaryUnread = false;
    startOfFirst = Double.POSITIVE_INFINITY;
    follow(plan);
  }

  void follow(Plan plan) {
    prefix = plan.prefix();
    period = plan.period();
    nextBoundary = prefix + (finished + 1) * period;
  }

  /** A failure can move the anchor past several boundaries at once. */
  void anchorReaches(long anchorTime, double time) {
    if (anchorTime >= nextBoundary) {
      if (finished < 0) {
        startOfFirst = time;
      }
      finished = (anchorTime - prefix) / period;
      timed = finished;
      endOfLast = time;
      nextBoundary = prefix + (finished + 1) * period;
      boundaryUnread = true;
    }
  }

  /** Ends a lap that no robot is left to finish. */
  void abandon() {
    finished++;
    boundaryUnread = true;
  }

  /** Whether a lap has ended since the last letter, which the caller is about to read. */
  boolean takeBoundary() {
    boolean ended = boundaryUnread;
    boundaryUnread = false;
    return ended;
  }

  /** Whether the monitors have read this many laps after the prefix. */
  boolean haveRead(long laps) {
    return finished >= laps && !boundaryUnread;
  }

  boolean isPastPrefix() {
    return finished >= 0;
  }

  double timeAfterPrefix(double now) {
    return isPastPrefix() ? now - startOfFirst : 0;
  }

  double meanTime() {
    return timed > 0 ? (endOfLast - startOfFirst) / (double) timed : Double.NaN;
  }
}
