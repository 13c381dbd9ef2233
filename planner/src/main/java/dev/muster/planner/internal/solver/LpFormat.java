package dev.muster.planner.internal.solver;

import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The CPLEX LP file format. The variable x1 is fixed at 1 and carries the objective's constant. */
final class LpFormat {
  /** Readers limit the length of a line. */
  private static final int TERMS_ON_A_LINE = 6;

  private LpFormat() {}

  static void write(Model model, List<Row> rows, Writer out) throws IOException {
    Linear objective = model.objective();
    out.write("\\ " + OutputFile.MARK + "\n");
    out.write("Minimize\n");
    out.write(" cost:" + term(objective.constant(), Model.TRUE));
    writeSum(objective.indices(), objective.weights(), out);
    out.write("\nSubject To\n");
    for (int number = 1; number <= rows.size(); number++) {
      Row row = rows.get(number - 1);
      out.write(" c" + number + ":");
      writeSum(row.indices, row.weights, out);
      out.write(row.lower == row.upper ? " = " : Double.isFinite(row.lower) ? " >= " : " <= ");
      out.write(Numbers.exact(Double.isFinite(row.lower) ? row.lower : row.upper) + "\n");
    }
    writeColumns(model.columns, out);
    out.write("End\n");
  }

  private static void writeColumns(Columns columns, Writer out) throws IOException {
    out.write("Bounds\n");
    for (int index = 1; index <= columns.last(); index++) {
      out.write(" " + Numbers.exact(columns.lower(index)) + " <= x" + index);
      out.write(" <= " + Numbers.exact(columns.upper(index)) + "\n");
    }
    out.write("General\n");
    for (int index = 1; index <= columns.last(); index++) {
      if (columns.isWhole(index)) {
        out.write(" x" + index + "\n");
      }
    }
  }

  private static void writeSum(int[] indices, double[] weights, Writer out) throws IOException {
    for (int i = 0; i < indices.length; i++) {
      out.write((i > 0 && i % TERMS_ON_A_LINE == 0 ? "\n  " : "") + term(weights[i], indices[i]));
    }
  }

  private static String term(double weight, int index) {
    return (weight < 0 ? " - " : " + ") + Numbers.exact(Math.abs(weight)) + " x" + index;
  }
}
