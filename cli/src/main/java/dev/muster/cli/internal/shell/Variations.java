package dev.muster.cli.internal.shell;

import dev.muster.error.BadInputException;
import dev.muster.experiments.Experiment;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads what follows {@code --vary}. */
public final class Variations {

  private Variations() {}

  public static void addTo(Experiment experiment, String text) {
    int equals = text.indexOf('=');
    String key = text.substring(0, Math.max(0, equals)).strip();
    List<String> values = split(text.substring(equals + 1));
    if (key.isEmpty() || values.contains("")) {
      throw new BadInputException(
          "--vary: " + Words.quote(text) + " lacks " + (key.isEmpty() ? "a key" : "a value"),
          "Write, for example, planner.tau=0,1,2.");
    }
    experiment.vary(key, values.toArray(String[]::new));
  }

  /** At the commas that are outside brackets and quotes. */
  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if ((next == '"' || next == '\'')
          && (i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1)))) {
        quote = next;
      } else if ("[{(".indexOf(next) >= 0) {
        depth++;
      } else if ("]})".indexOf(next) >= 0) {
        depth--;
      } else if (next == ',' && depth == 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (depth != 0 || quote != 0) {
      throw new BadInputException(
          "--vary: a bracket or quote in " + Words.quote(text) + " has no partner",
          "Write, for example, 'timing.deviation=[0.9,1.1],[0.5,1.5]'.");
    }
    values.add(text.substring(start).strip());
    return values;
  }
}
