package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.Element;
import dev.muster.reports.internal.text.Ellipsis;
import dev.muster.reports.internal.text.Table;
import java.util.List;
import java.util.Map;

/** A part of a section, as finished HTML. All text that goes in is escaped. */
record Block(String html) {
  /** Stands for a part that does not apply. */
  static final Block NONE = new Block("");

  private static final int LONGEST_CELL = 300;
  private static final int LONGEST_LISTING = 40_000;

  /**
   * A table's cell, the class that colours it, and where it leads; all but the text may be empty.
   */
  record Cell(String text, String note, String cssClass, String link) {
    Cell {
      text = Ellipsis.middle(text, LONGEST_CELL);
      note = Ellipsis.middle(note, LONGEST_CELL);
    }

    Cell(String text, String note, String cssClass) {
      this(text, note, cssClass, "");
    }

    Cell(String text) {
      this(text, "", "");
    }
  }

  static Block figure(String title, String caption, Element svg) {
    return figure(title, caption, svg, List.of());
  }

  /** A picture, with more parts between it and its caption. */
  static Block figure(String title, String caption, Element svg, List<Block> below) {
    return of("figure", Map.of("title", title, "caption", caption, "svg", svg, "below", below));
  }

  static Block table(Table table, String caption) {
    return table(
        table.title(),
        caption,
        table.headings(),
        table.rows().stream().map(row -> row.stream().map(Cell::new).toList()).toList());
  }

  static Block table(String title, String caption, List<String> headings, List<List<Cell>> rows) {
    return rows.isEmpty()
        ? NONE
        : of(
            "table",
            Map.of("title", title, "caption", caption, "headings", headings, "rows", rows));
  }

  static Block foldedTable(Table table) {
    return table.isEmpty()
        ? NONE
        : of("folded", Map.of("title", table.title(), "content", table(table.titled(""), "")));
  }

  /** Preformatted text that is folded away until it is asked for. */
  static Block listing(String title, String text) {
    String shown =
        text.length() <= LONGEST_LISTING
            ? text
            : text.substring(0, LONGEST_LISTING) + "\n[cut short; the rest is in the saved files]";
    return of("listing", Map.of("title", title, "text", shown));
  }

  static Block of(String template, Map<String, ?> values) {
    return new Block(Resources.render(template, values));
  }
}
