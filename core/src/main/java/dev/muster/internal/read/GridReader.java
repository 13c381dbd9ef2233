package dev.muster.internal.read;

import dev.muster.error.BadInputException;
import dev.muster.internal.document.Fields;
import dev.muster.internal.document.InputLimits;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.internal.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the grids of one scenario: rows of characters, a legend, and rectangular regions. */
final class GridReader {
  private static final String FREE = ".";
  private static final String BLOCKED = "#";

  private final Folder folder;
  private long cellsLeft = InputLimits.CELLS;
  private long labelsLeft = InputLimits.CELL_LABELS;

  GridReader(Folder folder) {
    this.folder = folder;
  }

  Graph read(Fields world, boolean allowsStay) {
    Problems problems = world.whole().problems();
    boolean isMap = !world.has("grid");
    Value drawing = isMap ? world.require("map", "site.map") : world.require("grid", "\"..#.\"");
    List<Line> rows = isMap ? MovingAi.rows(folder.source(drawing), problems) : rows(drawing);
    Grid grid = new Grid(usualWidth(rows), rows.size());
    cellsLeft -= (long) grid.width() * grid.height();
    if (cellsLeft < 0) {
      throw drawing.error(
          "the scenario's grids pass the limit of " + Words.count(InputLimits.CELLS, "cell"),
          "Use larger cells, or a graph of the places that matter.");
    }
    String blocked = isMap ? MovingAi.BLOCKED : BLOCKED;
    Map<Integer, Set<String>> legend = new HashMap<>();
    (isMap ? MovingAi.FREE : FREE).chars().forEach(symbol -> legend.put(symbol, Set.of()));
    world.find("legend").ifPresent(value -> readLegend(value, blocked, legend));

    Map<Point, Set<String>> cells = new HashMap<>();
    for (int y = 0; y < rows.size(); y++) {
      int[] symbols = symbols(rows.get(y), grid.width(), problems);
      for (int x = 0; x < symbols.length; x++) {
        if (blocked.indexOf(symbols[x]) < 0) {
          if (!legend.containsKey(symbols[x])) {
            problems.report(unknownSymbol(rows.get(y), x, symbols[x], blocked));
          }
          cells.put(new Point(x, y), legend.computeIfAbsent(symbols[x], unused -> Set.of()));
        }
      }
    }
    if (cells.isEmpty()) {
      throw drawing.error("the grid has no free cell", "Draw free cells as \".\".");
    }
    countLabels(cells.values().stream().mapToLong(Set::size).sum(), drawing);
    world.find("regions").ifPresent(regions -> paintRegions(regions, grid, cells));
    return Graph.ofGrid(grid, cells, allowsStay);
  }

  private void countLabels(long more, Value where) {
    labelsLeft -= more;
    if (labelsLeft < 0) {
      throw where.error(
          "the cells pass the limit of "
              + Words.count(InputLimits.CELL_LABELS, "label")
              + " in all",
          "Use fewer or smaller regions.");
    }
  }

  /** The width of most rows, so that the odd one out gets the blame. */
  static int usualWidth(List<Line> rows) {
    Map<Integer, Integer> rowsByWidth = new LinkedHashMap<>();
    rows.forEach(row -> rowsByWidth.merge(row.width(), 1, Integer::sum));
    return Collections.max(rowsByWidth.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static List<Line> rows(Value drawing) {
    List<Line> rows = new ArrayList<>();
    for (Value part : drawing.asList()) {
      List<Line> lines = Line.split(part.text(), part::errorInside);
      if (lines.isEmpty()) {
        throw part.error(
            "no cells are drawn here",
            "Write \"grid: |\" and indent the rows under it. Elsewhere # begins a comment.");
      }
      rows.addAll(lines);
    }
    if (rows.isEmpty()) {
      throw drawing.error(
          "the grid has no rows", "Write \"grid: |\" and indent the rows under it.");
    }
    return rows;
  }

  /** A ragged row is reported and then made to fit, so that the rest can still be checked. */
  private static int[] symbols(Line row, int width, Problems problems) {
    if (row.width() != width) {
      problems.report(
          row.error(
              "the grid is ragged: this row has "
                  + Words.count(row.width(), "cell")
                  + ", and others have "
                  + width,
              "Make all rows equally long."));
    }
    return (row.text() + FREE.repeat(Math.max(0, width - row.width())))
        .codePoints()
        .limit(width)
        .toArray();
  }

  private static BadInputException unknownSymbol(Line row, int x, int symbol, String blocked) {
    if (Character.isWhitespace(symbol)) {
      // The spaces shift every cell, so nothing that depends on this grid can be checked.
      throw row.errorAt(
          x,
          "a row of the grid holds " + (symbol == '\t' ? "a tab" : "a space"),
          "Write one character for each cell, and \"grid: |\" to keep the line breaks.");
    }
    return row.errorAt(
        x,
        Words.quote(Character.toString(symbol)) + " is not in the legend",
        "Add it there, or draw \".\" for a free cell and \""
            + blocked.charAt(0)
            + "\" for a wall.");
  }

  private static void readLegend(Value value, String blocked, Map<Integer, Set<String>> legend) {
    Map<String, Value> entries = value.entries();
    int before = value.problems().count();
    entries.forEach(
        (symbol, labels) -> {
          if (symbol.codePointCount(0, symbol.length()) != 1) {
            labels.key().report("a key of the legend is one character", "Use the one in the grid.");
          } else if (blocked.contains(symbol)) {
            labels.key().report(symbol + " is a wall, and has no labels", "Use another character.");
          } else {
            value.problems().check(() -> legend.put(symbol.codePointAt(0), Names.read(labels)));
          }
        });
    if (value.problems().count() > before) {
      throw Problems.alreadyReported();
    }
  }

  private void paintRegions(Value regions, Grid grid, Map<Point, Set<String>> cells) {
    boolean complete = true;
    for (Map.Entry<String, Value> region : regions.entries().entrySet()) {
      complete &=
          regions
              .problems()
              .attempt(() -> paint(region.getKey(), region.getValue(), grid, cells))
              .isPresent();
    }
    if (!complete) {
      throw Problems.alreadyReported();
    }
  }

  /** Returns how many free cells the region covers. */
  private int paint(String label, Value region, Grid grid, Map<Point, Set<String>> cells) {
    boolean single = !region.items().isEmpty() && region.items().get(0).isNumber();
    List<Rectangle> rectangles =
        single ? List.of(Rectangle.read(region, grid)) : region.each(r -> Rectangle.read(r, grid));
    countLabels(rectangles.stream().mapToLong(Rectangle::area).sum(), region);
    IdentityHashMap<Set<String>, Set<String>> extended = new IdentityHashMap<>();
    int painted = 0;
    for (Rectangle rectangle : rectangles) {
      for (Point cell : rectangle.cells()) {
        Set<String> labels = cells.get(cell);
        if (labels != null) {
          cells.put(cell, extended.computeIfAbsent(labels, old -> Names.with(old, label)));
          painted++;
        }
      }
    }
    if (painted == 0) {
      throw region.error(
          "this region covers no free cell",
          "Are x and y swapped? x is the column and y the row, from 0,0 at the top left.");
    }
    return painted;
  }
}
