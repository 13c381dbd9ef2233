package dev.muster.reports.unstable.chart;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.world.Point;

/** Places entries from left to right, in as many lines as they need. */
public final class LegendLayout {
  private final Box line;
  private final double gap;
  private int lines;
  private double x;

  /** Starts in this line, and goes on in equal ones below it. */
  public LegendLayout(Box line, double gap) {
    this.line = line;
    this.gap = gap;
  }

  /** The middle of the next entry's left side. */
  public Point place(double width) {
    if (lines == 0 || x + width > line.right()) {
      lines++;
      x = line.x();
    }
    Point start = new Point(x, bottom() - line.height() / 2);
    x += width + gap;
    return start;
  }

  public double bottom() {
    return line.y() + lines * line.height();
  }
}
