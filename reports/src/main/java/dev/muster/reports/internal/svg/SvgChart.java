package dev.muster.reports.internal.svg;

import dev.muster.reports.internal.text.Ellipsis;
import dev.muster.reports.unstable.chart.Axis;
import dev.muster.reports.unstable.scene.Box;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** What all charts share: a width that suits a phone, a horizontal axis, and a legend below. */
final class SvgChart {
  static final double WIDTH = 460;

  private static final double CHARACTER_WIDTH = 7.5;
  private static final double AXIS_HEIGHT = 44;

  private static final int LONGEST_NAME = 24;

  private final Box frame;
  private final Axis horizontal;
  private final Element content = new Element("g");
  private final SvgLegend legend;
  private final Set<String> inLegend = new HashSet<>();

  /** Draws the axis under the frame, in which the data will lie. */
  SvgChart(Box frame, Axis horizontal) {
    this.frame = frame;
    this.horizontal = horizontal;
    this.legend = new SvgLegend(frame.x(), bottom() + AXIS_HEIGHT);
    PathData grid = new PathData();
    double[] ticks = horizontal.ticks();
    double widest =
        Arrays.stream(ticks).map(tick -> widthOf(horizontal.label(tick))).max().orElse(0);
    boolean named = !horizontal.names().isEmpty();
    // Names are mostly digits and punctuation, which are narrow.
    double needed = (named ? 0.75 * widest : widest) + 4;
    int stride = ticks.length > 1 ? (int) Math.ceil(needed / (x(ticks[1]) - x(ticks[0]))) : 1;
    for (int i = 0; i < ticks.length; i++) {
      grid.segment(x(ticks[i]), frame.y(), x(ticks[i]), bottom());
      if (i % stride == 0) {
        add(Element.text("tick middle", x(ticks[i]), bottom() + 17, horizontal.label(ticks[i])));
      }
    }
    if (!named) {
      add(Element.path("grid", grid));
    }
    add(Element.text("axis middle", frame.centre().x(), bottom() + 37, horizontal.title()));
  }

  /** A name, cut so that it fits beside a chart. */
  static String shortened(String name) {
    return Ellipsis.middle(name, LONGEST_NAME);
  }

  static double widthOf(String text) {
    return text.length() * CHARACTER_WIDTH;
  }

  double x(double value) {
    return horizontal.x(frame, value);
  }

  double bottom() {
    return frame.bottom();
  }

  void add(Element element) {
    content.add(element);
  }

  void addToLegend(String name, String cssClass) {
    if (inLegend.add(name)) {
      legend.addDot(name, cssClass);
    }
  }

  Element toSvg(String description) {
    return legend.below(description, content);
  }
}
