package dev.muster.planner.internal.solver;

/** A back end that starts afresh each time. {@link WatchedSession} runs it on its own thread. */
interface Engine {
  Result solve(Job job);
}
