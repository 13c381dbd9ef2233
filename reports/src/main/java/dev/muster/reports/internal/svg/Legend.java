package dev.muster.reports.internal.svg;

import dev.muster.world.Point;

/** Named colours under a picture, in as many lines as they need. */
public final class Legend {
  private static final double LINE_HEIGHT = 19;
  private static final double SWATCH_WIDTH = 15;
  private static final double LARGEST_INDENT = 60;

  private final Element entries = new Element("g");
  private final double left;
  private double x = Canvas.WIDTH;
  private double y;

  public Legend(double left, double top) {
    this.left = Math.min(left, LARGEST_INDENT);
    this.y = top;
  }

  public void addArea(String name, String colour) {
    Point at = place(name);
    entries.add(
        Element.path("filled", new PathData().rectangle(at.x() - 5, at.y() - 5, 11, 11))
            .set("fill", colour));
  }

  public void addDisc(String name, String colour) {
    Point at = place(name);
    entries.add(Element.circle("body", at.x(), at.y(), 5.5).set("fill", colour));
  }

  void addDot(String name, String cssClass) {
    Point at = place(name);
    entries.add(Element.circle("dot " + cssClass, at.x(), at.y(), 5));
  }

  /** Writes a name, and says where its swatch belongs. */
  private Point place(String fullName) {
    String name = Canvas.shortened(fullName);
    if (x + SWATCH_WIDTH + Canvas.widthOf(name) > Canvas.WIDTH) {
      x = left;
      y += LINE_HEIGHT;
    }
    Point swatch = new Point(x + 6, y - 9);
    entries.add(Element.text("name", x + SWATCH_WIDTH + 1, y - 4.5, name));
    x += SWATCH_WIDTH + Canvas.widthOf(name) + 12;
    return swatch;
  }

  public double bottom() {
    return y + 2;
  }

  public Element element() {
    return entries;
  }
}
