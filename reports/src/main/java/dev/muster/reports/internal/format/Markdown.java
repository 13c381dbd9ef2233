package dev.muster.reports.internal.format;

import dev.muster.reports.internal.text.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tables in GitHub's Markdown. */
public final class Markdown {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]|:(?=//)");

  private Markdown() {}

  public static String of(List<Table> tables) {
    return tables.stream().map(Markdown::of).collect(Collectors.joining("\n"));
  }

  private static String of(Table table) {
    return "**"
        + escape(table.title()).strip()
        + "**\n\n"
        + row(table.headings())
        + "|:---"
        + "|---:".repeat(table.headings().size() - 1)
        + "|\n"
        + table.rows().stream().map(Markdown::row).collect(Collectors.joining());
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return SPECIAL.matcher(text.replaceAll("\\p{Cc}", " ")).replaceAll("\\\\$0");
  }
}
