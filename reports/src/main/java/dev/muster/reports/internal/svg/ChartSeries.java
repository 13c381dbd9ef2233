package dev.muster.reports.internal.svg;

/**
 * Something with a name and a colour of its own.
 *
 * @param index picks the colour, so that a series looks the same in every chart
 */
public record ChartSeries(int index, String name) {
  static final int COLOURS = 8;

  /** The class that gives an element this series' colour. */
  public String cssClass() {
    return "s" + index % COLOURS;
  }
}
