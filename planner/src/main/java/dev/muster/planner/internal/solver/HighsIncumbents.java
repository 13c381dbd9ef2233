package dev.muster.planner.internal.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A temporary file to which HiGHS appends each better solution. OR-Tools throws the best one away
 * when HiGHS stops at a limit, so this is the only way to get it.
 */
final class HighsIncumbents implements AutoCloseable {
  private final Path file;

  HighsIncumbents() throws IOException {
    file = Files.createTempFile("muster-highs", ".sol").toAbsolutePath();
    file.toFile().deleteOnExit();
  }

  String options() {
    return "mip_improving_solution_save=true\nmip_improving_solution_file=" + file;
  }

  /** The last solution, which is a heading and then a line "name value" for each column. */
  Optional<double[]> last(int columns) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int first = lines.lastIndexOf("# Columns " + columns) + 1;
    if (first == 0 || first + columns > lines.size()) {
      return Optional.empty();
    }
    return Optional.of(
        lines.subList(first, first + columns).stream()
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
            .toArray());
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
