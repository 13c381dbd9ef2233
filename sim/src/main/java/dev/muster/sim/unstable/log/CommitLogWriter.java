package dev.muster.sim.unstable.log;

import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes a commit log as CSV, with every digit, so that it reads back as the same run. */
public final class CommitLogWriter implements RunListener {
  private final List<String> names;
  private final PrintWriter out;

  public CommitLogWriter(Scenario scenario, Writer out) {
    this.names = scenario.robots().stream().map(robot -> cell(robot.name())).toList();
    this.out = new PrintWriter(out);
    this.out.print("time,robot,step,arrived\n# " + OutputFile.MARK + "\n");
  }

  public void commit(double time, int robot, long counter, double arrived) {
    row(time, names.get(robot), Long.toString(counter), Numbers.exact(arrived));
  }

  @Override
  public void committed(Trace.Letter letter) {
    letter
        .commits()
        .forEach(made -> commit(letter.time(), made.robot(), made.counter(), made.arrived()));
  }

  @Override
  public void lost(Trace.Loss loss) {
    row(loss.time(), names.get(loss.robot()), "failed", "");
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
    row(time, "", "end", "");
    out.flush();
  }

  private void row(double time, String robot, String step, String arrived) {
    out.print(Numbers.exact(time) + "," + robot + "," + step + "," + arrived + "\n");
  }

  /** The apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String cell(String name) {
    return CSVFormat.DEFAULT.format(name.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + name : name);
  }
}
