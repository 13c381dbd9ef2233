package dev.muster.internal.read;

import dev.muster.internal.document.Value;
import dev.muster.unstable.check.Places;
import dev.muster.unstable.system.InputLimits;
import dev.muster.world.Grid;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A label for the free cells in some rectangles of a grid. */
record Region(String label, List<Rectangle> rectangles, Value source) {
  /** The cells between two corners, which are included. */
  record Rectangle(int left, int top, int right, int bottom) {
    long area() {
      return (right - left + 1L) * (bottom - top + 1);
    }
  }

  /** Reads one entry of {@code regions}: a rectangle, or a list of them. */
  static Region read(Value entry, Grid grid) {
    boolean single = !entry.items().isEmpty() && entry.items().get(0).isNumber();
    List<Rectangle> rectangles =
        single ? List.of(rectangle(entry, grid)) : entry.each(item -> rectangle(item, grid));
    return new Region(entry.key().name(), rectangles, entry);
  }

  /** Reads {@code [x0, y0, x1, y1]}, with the corners in any order, or a single {@code [x, y]}. */
  private static Rectangle rectangle(Value value, Grid grid) {
    boolean oneCell = value.isList() && value.items().size() == 2;
    int[] numbers =
        (oneCell ? value.items() : value.items(4, 4, "[x0, y0, x1, y1]"))
            .stream().mapToInt(number -> number.wholeNumber(0, InputLimits.CELLS)).toArray();
    int x = numbers[numbers.length - 2];
    int y = numbers[numbers.length - 1];
    int right = Math.max(numbers[0], x);
    int bottom = Math.max(numbers[1], y);
    if (!grid.contains(right, bottom)) {
      throw value.error(
          Places.outside(Grid.cellName(right, bottom), grid),
          (grid.contains(bottom, right) ? "Are x and y swapped? " : "")
              + "x is the column and y the row, from 0, and both corners are included.");
    }
    return new Rectangle(Math.min(numbers[0], x), Math.min(numbers[1], y), right, bottom);
  }

  long area() {
    return rectangles.stream().mapToLong(Rectangle::area).sum();
  }

  /** Adds the label to the cells, which are listed by row with null for a wall. */
  void paint(List<List<@Nullable Set<String>>> cells) {
    IdentityHashMap<Set<String>, Set<String>> extended = new IdentityHashMap<>();
    for (Rectangle rectangle : rectangles) {
      for (List<@Nullable Set<String>> row : cells.subList(rectangle.top, rectangle.bottom + 1)) {
        for (int x = rectangle.left; x <= rectangle.right; x++) {
          Set<String> labels = row.get(x);
          if (labels != null) {
            row.set(x, extended.computeIfAbsent(labels, old -> Names.with(old, label)));
          }
        }
      }
    }
    if (extended.isEmpty()) {
      throw source.error(
          "this region covers no free cell",
          "Are x and y swapped? x is the column and y the row, from 0,0 at the top left.");
    }
  }
}
