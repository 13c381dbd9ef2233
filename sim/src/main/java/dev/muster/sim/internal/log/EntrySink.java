package dev.muster.sim.internal.log;

/** Takes the entries of a log in the order of time. */
interface EntrySink {
  void take(LogEntry entry);

  void end();
}
