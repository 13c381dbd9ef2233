package dev.muster.sim.unstable.log;

import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.log.ProgressRows;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.Trace;
import dev.muster.sim.unstable.trace.Progress;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes a commit log as CSV, with every digit, so that it reads back as the same run. With radii
 * it has progress rows. A robot's way is told only when it ends, so rows are then held back until
 * they can be written in the order of time.
 */
public final class CommitLogWriter implements RunListener {
  private record Row(double time, long number, String text) {}

  private final List<String> names;
  private final PrintWriter out;
  private final boolean hasBodies;
  private final PriorityQueue<Row> held =
      new PriorityQueue<>(Comparator.comparingDouble(Row::time).thenComparingLong(Row::number));
  private final Map<Integer, Trace.Travel> ending = new TreeMap<>();

  /** When each robot that has not failed set out on its present way, the earliest first. */
  private final Map<Integer, Double> departures = new LinkedHashMap<>();

  private long rows;

  public CommitLogWriter(Scenario scenario, Writer out) {
    this.names = scenario.robots().stream().map(robot -> cell(robot.name())).toList();
    this.out = new PrintWriter(out);
    hasBodies = scenario.hasBodies();
    this.out.print("time,robot,step,arrived\n# " + OutputFile.MARK + "\n");
  }

  public void commit(double time, int robot, long counter, double arrived) {
    row(time, names.get(robot), Long.toString(counter), Numbers.exact(arrived));
  }

  /**
   * Says that a robot has done a share, from 0 to 1, of its way from the step with this counter.
   * Without radii nothing is written. With them, these calls and commits may come in any order.
   */
  public void progress(double time, int robot, long counter, double share) {
    if (hasBodies) {
      row(time, names.get(robot), ProgressRows.step(counter, share), "");
    }
  }

  @Override
  public void travelled(Trace.Travel travel) {
    ending.put(travel.robot(), travel);
  }

  @Override
  public void committed(Trace.Letter letter) {
    for (Trace.Commit made : letter.commits()) {
      Trace.Travel travel = ending.remove(made.robot());
      if (travel != null) {
        knotsBefore(made.arrived(), travel, false);
      }
      commit(letter.time(), made.robot(), made.counter(), made.arrived());
      departures.remove(made.robot());
      departures.put(made.robot(), letter.time());
    }
    writeUpTo(departures.values().iterator().next());
  }

  @Override
  public void lost(Trace.Loss loss) {
    Trace.Travel travel = ending.remove(loss.robot());
    if (travel != null) {
      breakOff(loss.time(), travel);
    }
    departures.remove(loss.robot());
    row(loss.time(), names.get(loss.robot()), "failed", "");
  }

  private void knotsBefore(double time, Trace.Travel travel, boolean withArrival) {
    for (Trace.Knot knot : travel.knots()) {
      if (knot.time() > travel.knots().get(0).time()
          && knot.time() < time
          && (withArrival || knot.progress() < 1)) {
        progress(knot.time(), travel.robot(), travel.counter(), knot.progress());
      }
    }
  }

  private void breakOff(double time, Trace.Travel travel) {
    knotsBefore(time, travel, true);
    if (time > travel.knots().get(0).time()) {
      progress(
          time,
          travel.robot(),
          travel.counter(),
          Progress.along(travel.counter(), travel.knots(), time).share());
    }
  }

  @Override
  public void faulted(Fault fault) {
    if (fault.kind() == Fault.Kind.DEADLOCK) {
      fault.robots().forEach(robot -> deadlocked(fault.time(), robot));
    }
  }

  /** Commits alone cannot tell a deadlock from a log that ends. */
  public void deadlocked(double time, String robot) {
    row(time, cell(robot), "deadlocked", "");
  }

  /** Says how long the run lasted, which matters when ticks follow the last commit. */
  public void end(double time) {
    ending.values().forEach(travel -> breakOff(time, travel));
    row(time, "", "end", "");
    writeUpTo(Double.POSITIVE_INFINITY);
    out.flush();
  }

  private void row(double time, String robot, String step, String arrived) {
    held.add(
        new Row(
            time, rows++, Numbers.exact(time) + "," + robot + "," + step + "," + arrived + "\n"));
    if (!hasBodies) {
      writeUpTo(time);
    }
  }

  private void writeUpTo(double time) {
    while (!held.isEmpty() && held.element().time() <= time) {
      out.print(held.remove().text());
    }
  }

  /** The apostrophe keeps a spreadsheet from running a name as a formula. */
  static String cell(String name) {
    return CSVFormat.DEFAULT.format(name.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + name : name);
  }
}
