package dev.muster.planner.internal.solver;

import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** The free MPS file format, with the names of {@link LpFormat}. */
final class MpsFormat {
  private MpsFormat() {}

  static void write(Model model, List<Row> rows, Writer out) throws IOException {
    out.write("* " + OutputFile.MARK + "\n");

    out.write("NAME          muster\nROWS\n N  cost\n");
    for (int number = 1; number <= rows.size(); number++) {
      Row row = rows.get(number - 1);
      String sense = row.lower == row.upper ? "E" : Double.isFinite(row.lower) ? "G" : "L";
      out.write(" " + sense + "  c" + number + "\n");
    }
    writeColumns(model, rows, out);
    out.write("RHS\n");
    for (int number = 1; number <= rows.size(); number++) {
      Row row = rows.get(number - 1);
      out.write(card("", "rhs", "c" + number, Double.isFinite(row.lower) ? row.lower : row.upper));
    }
    out.write("BOUNDS\n");
    for (int index = 1; index <= model.columns.last(); index++) {
      out.write(card("LO", "bounds", "x" + index, model.columns.lower(index)));
      out.write(card("UP", "bounds", "x" + index, model.columns.upper(index)));
    }
    out.write("ENDATA\n");
  }

  private static void writeColumns(Model model, List<Row> rows, Writer out) throws IOException {
    List<LongList> entries = entriesByColumn(model.columns.last(), rows);
    out.write("COLUMNS\n");
    boolean amongIntegers = false;
    for (int index = 1; index <= model.columns.last(); index++) {
      if (model.columns.isWhole(index) != amongIntegers) {
        amongIntegers = !amongIntegers;
        out.write(marker(amongIntegers));
      }
      Linear objective = model.objective();
      double cost = index == Model.TRUE ? objective.constant() : objective.weight(index);
      out.write(card("", "x" + index, "cost", cost));
      for (long entry : entries.get(index - 1).toLongArray()) {
        int row = (int) (entry >> Integer.SIZE);
        out.write(card("", "x" + index, "c" + (row + 1), rows.get(row).weights[(int) entry]));
      }
    }
    if (amongIntegers) {
      out.write(marker(false));
    }
  }

  /** Each entry is a row in its upper half, and a position within that row in its lower. */
  private static List<LongList> entriesByColumn(int columns, List<Row> rows) {
    List<LongList> entries = Stream.<LongList>generate(LongArrayList::new).limit(columns).toList();
    for (int row = 0; row < rows.size(); row++) {
      int[] indices = rows.get(row).indices;
      for (int position = 0; position < indices.length; position++) {
        entries.get(indices[position] - 1).add((long) row << Integer.SIZE | position);
      }
    }
    return entries;
  }

  private static String marker(boolean opens) {
    return "    MARKER    'MARKER'                 " + (opens ? "'INTORG'\n" : "'INTEND'\n");
  }

  /** Fields start in the columns of the fixed format, for readers that know only that one. */
  private static String card(String kind, String first, String second, double value) {
    return " " + pad(kind, 3) + pad(first, 10) + pad(second, 10) + Numbers.exact(value) + "\n";
  }

  private static String pad(String field, int width) {
    return field + " ".repeat(Math.max(1, width - field.length()));
  }
}
