package dev.muster.reports.internal.format;

import dev.muster.reports.internal.text.Table;
import java.util.List;
import java.util.stream.Collectors;

/** Tables for LaTeX, which need the booktabs package. */
public final class Latex {
  private Latex() {}

  public static String of(List<Table> tables) {
    return tables.stream()
        .map(Latex::of)
        .collect(Collectors.joining("\n", "% Needs \\usepackage{booktabs}\n", ""));
  }

  private static String of(Table table) {
    return """
        \\begin{table}
          \\centering
          \\caption{%s}
          \\begin{tabular}{l%s}
            \\toprule
        %s    \\midrule
        %s    \\bottomrule
          \\end{tabular}
        \\end{table}
        """
        .formatted(
            escape(table.title()),
            "r".repeat(table.headings().size() - 1),
            row(table.headings()),
            table.rows().stream().map(Latex::row).collect(Collectors.joining()));
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "    ", " \\\\\n"));
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char character : text.replaceAll("\\p{Cc}", " ").toCharArray()) {
      switch (character) {
        case '&', '%', '$', '#', '_', '{', '}' -> escaped.append('\\').append(character);
        case '\\' -> escaped.append("\\textbackslash{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '<' -> escaped.append("\\textless{}");
        case '>' -> escaped.append("\\textgreater{}");
        case '|' -> escaped.append("\\textbar{}");
        // At the start of a row, the line break before it would take these for its argument.
        case '[', '*' -> escaped.append('{').append(character).append('}');
        default -> escaped.append(character);
      }
    }
    return escaped.toString();
  }
}
