package dev.muster.reports.internal.svg;

import dev.muster.reports.unstable.chart.Axis;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.unstable.text.Numbers;
import java.util.List;

/**
 * A grid of coloured cells, with a named column for each value of one thing and a row for
 * another's.
 */
public final class HeatMap {
  private static final double TOP = 24;
  private static final double TALLEST_ROW = 38;
  private static final double LOWEST_ROW = 15;
  private static final double USUAL_HEIGHT = 190;

  private final SvgChart canvas;
  private final Box frame;
  private final double cellWidth;
  private final double cellHeight;

  /** The first row is the lowest. */
  public HeatMap(String across, List<String> columns, String up, List<String> rows) {
    List<String> names = rows.stream().map(SvgChart::shortened).toList();
    double left = 14 + names.stream().mapToDouble(SvgChart::widthOf).max().orElse(0);
    cellHeight = Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, USUAL_HEIGHT / rows.size()));
    frame = new Box(left, TOP, SvgChart.WIDTH - left - 4, cellHeight * rows.size());
    cellWidth = frame.width() / columns.size();
    canvas = new SvgChart(frame, Axis.named(across, columns));
    canvas.add(Element.text("axis", 0, 14, up));
    for (int row = 0; row < names.size(); row++) {
      canvas.add(Element.text("tick end", left - 8, top(row) + cellHeight / 2 + 4, names.get(row)));
    }
  }

  /**
   * Fills a cell with a series' colour, and writes a text in it if that fits.
   *
   * @param strength from 0, for no colour, to 1
   */
  public void fill(
      int column, int row, ChartSeries series, double strength, String text, String tooltip) {
    double left = frame.x() + column * cellWidth;
    PathData outline =
        new PathData().rectangle(left + 1, top(row) + 1, cellWidth - 2, cellHeight - 2);
    Element cell =
        new Element("g", series.cssClass())
            .titled(tooltip)
            .add(
                Element.path("cell", outline)
                    .set("fill-opacity", Numbers.rounded(0.55 * strength, 2)));
    double width = SvgChart.widthOf(text);
    if (0.72 * width < cellWidth) {
      cell.add(
          Element.text(
              "name middle" + (width < cellWidth ? "" : " small"),
              left + cellWidth / 2,
              top(row) + cellHeight / 2 + 4,
              text));
    }
    canvas.add(cell);
  }

  public void addToLegend(ChartSeries series) {
    canvas.addToLegend(series.name(), series.cssClass());
  }

  private double top(int row) {
    return canvas.bottom() - (row + 1) * cellHeight;
  }

  public Element toSvg(String description) {
    return canvas.toSvg(description);
  }
}
