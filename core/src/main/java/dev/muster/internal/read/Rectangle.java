package dev.muster.internal.read;

import dev.muster.internal.check.Places;
import dev.muster.internal.document.InputLimits;
import dev.muster.internal.document.Value;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;

/** The cells of a grid between two corners, which are included. */
record Rectangle(int left, int top, int right, int bottom) {
  /** Reads {@code [x0, y0, x1, y1]}, with the corners in any order, or a single {@code [x, y]}. */
  static Rectangle read(Value value, Grid grid) {
    boolean oneCell = value.isList() && value.items().size() == 2;
    int[] numbers =
        (oneCell ? value.items() : value.items(4, 4, "[x0, y0, x1, y1]"))
            .stream().mapToInt(number -> number.wholeNumber(0, InputLimits.CELLS)).toArray();
    int x = numbers[numbers.length - 2];
    int y = numbers[numbers.length - 1];
    Rectangle rectangle =
        new Rectangle(
            Math.min(numbers[0], x),
            Math.min(numbers[1], y),
            Math.max(numbers[0], x),
            Math.max(numbers[1], y));
    if (!grid.contains(rectangle.right, rectangle.bottom)) {
      throw value.error(
          Places.outside(Grid.cellName(rectangle.right, rectangle.bottom), grid),
          (grid.contains(rectangle.bottom, rectangle.right) ? "Are x and y swapped? " : "")
              + "x is the column and y the row, from 0, and both corners are included.");
    }
    return rectangle;
  }

  long area() {
    return (right - left + 1L) * (bottom - top + 1);
  }

  List<Point> cells() {
    List<Point> cells = new ArrayList<>();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        cells.add(new Point(x, y));
      }
    }
    return cells;
  }
}
