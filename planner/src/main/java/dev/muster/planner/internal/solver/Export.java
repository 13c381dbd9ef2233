package dev.muster.planner.internal.solver;

import dev.muster.error.BadInputException;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Words;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Keeps a file up to date with the model behind the plan: the last that had a solution or, until
 * one has, the last that was tried.
 */
final class Export {
  private final Path file;
  private final boolean isMps;
  private boolean holdsSolvedModel;

  Export(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".lp") && !name.endsWith(".mps")) {
      throw new BadInputException(
          "cannot tell in what format to export to " + Words.quote(file.toString()),
          "End the name with .lp or .mps.");
    }
    OutputFile.requireReplaceable(file);
    this.file = file;
    this.isMps = name.endsWith(".mps");
  }

  Session recording(Model model, Session session) {
    return (budget, assumptions) -> {
      // Written first, so that a model too hard for the bundled solvers can be taken elsewhere.
      boolean writtenFirst = !holdsSolvedModel;
      if (writtenFirst) {
        write(model, assumptions);
      }
      Result result = session.solveWithin(budget, assumptions);
      if (result.found().isPresent()) {
        holdsSolvedModel = true;
        if (!writtenFirst) {
          write(model, assumptions);
        }
      }
      return result;
    };
  }

  void keep(Model solvable) {
    holdsSolvedModel = true;
    write(solvable, new int[0]);
  }

  private synchronized void write(Model model, int[] assumptions) {
    List<Row> given = LinearRows.of(model, assumptions);
    // Some readers insist on a constraint.
    List<Row> rows =
        given.isEmpty()
            ? List.of(new Row(Model.TRUE, 1, Linear.of(new Variable(Model.TRUE)), 1))
            : given;
    OutputFile.write(
        file,
        stream -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
          if (isMps) {
            MpsFormat.write(model, rows, out);
          } else {
            LpFormat.write(model, rows, out);
          }
          out.flush();
        });
  }
}
