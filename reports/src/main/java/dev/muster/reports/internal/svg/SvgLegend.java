package dev.muster.reports.internal.svg;

import dev.muster.reports.unstable.chart.LegendLayout;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.GoalMarks;
import dev.muster.world.Point;

/** Named colours under a picture. */
public final class SvgLegend {
  private static final double LINE_HEIGHT = 19;
  private static final double KEY_WIDTH = 15;
  private static final double LARGEST_INDENT = 60;
  private static final String GOAL_COLOUR = "#6b7280";

  private final Element entries = new Element("g");
  private final LegendLayout layout;

  public SvgLegend(double left, double top) {
    Box line = new Box(0, top, SvgChart.WIDTH, LINE_HEIGHT);
    layout = new LegendLayout(line.rightOf(Math.min(left, LARGEST_INDENT)), 12);
  }

  public void addArea(String name, String colour) {
    Point at = place(name);
    PathData square = new PathData().rectangle(at.x() - 5, at.y() - 5, 11, 11);
    entries.add(Element.path("filled", square).set("fill", colour));
  }

  public void addDisc(String name, String colour) {
    Point at = place(name);
    entries.add(Element.circle("body", at.x(), at.y(), 5.5).set("fill", colour));
  }

  public void addGoal() {
    PathData mark = new PathData();
    GoalMarks.triangle(place("a robot's goal"), 6)
        .forEach(corner -> mark.lineTo(corner.x(), corner.y()));
    entries.add(Element.path("filled", mark).set("fill", GOAL_COLOUR));
  }

  void addDot(String name, String cssClass) {
    Point at = place(name);
    entries.add(Element.circle("dot " + cssClass, at.x(), at.y(), 5));
  }

  /** Writes a name, and says where its key belongs. */
  private Point place(String fullName) {
    String name = SvgChart.shortened(fullName);
    Point start = layout.place(KEY_WIDTH + SvgChart.widthOf(name));
    entries.add(Element.text("name", start.x() + KEY_WIDTH + 1, start.y() + 5, name));
    return new Point(start.x() + 6, start.y() + 0.5);
  }

  /** The legend below the parts of a picture. */
  public Element below(String description, Element picture) {
    Box all = new Box(0, 0, SvgChart.WIDTH, layout.bottom() + 2);
    return Element.svg("chart", all, description).add(picture).add(entries);
  }
}
