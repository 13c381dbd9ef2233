package dev.muster.reports.internal.svg;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;

/** Puts each name at the nearest spot to its point that covers no point and no earlier name. */
final class PointLabels {
  private record Labelled(ChartSeries series, Point at) {}

  private static final double GAP = 9;
  private static final double HEIGHT = 15;
  private static final int MOST_LINES_AWAY = 12;

  private final Box frame;
  private final List<Labelled> points = new ArrayList<>();

  PointLabels(Box frame) {
    this.frame = frame;
  }

  void add(ChartSeries series, Point at) {
    points.add(new Labelled(series, at));
  }

  Element placed() {
    List<Box> taken = new ArrayList<>();
    points.forEach(point -> taken.add(Box.around(point.at(), 5)));
    Element labels = new Element("g");
    for (Labelled point : points) {
      String name = SvgChart.shortened(point.series().name());
      List<Box> spots = spots(point.at(), SvgChart.widthOf(name));
      Box spot =
          spots.stream()
              .filter(box -> isInFrame(box) && taken.stream().noneMatch(box::overlaps))
              .findFirst()
              .orElse(spots.get(0));
      taken.add(spot);
      boolean left = spot.x() < point.at().x();
      String cssClass = "label " + point.series().cssClass() + (left ? " end" : "");
      labels.add(Element.text(cssClass, spot.x() + (left ? spot.width() : 0), spot.y() + 12, name));
    }
    return labels;
  }

  private static List<Box> spots(Point at, double width) {
    List<Box> spots = new ArrayList<>();
    for (int lines = 0; lines <= MOST_LINES_AWAY; lines++) {
      for (int direction : new int[] {1, -1}) {
        double y = at.y() - HEIGHT / 2 + direction * lines * (HEIGHT + 1);
        spots.add(new Box(at.x() + GAP, y, width, HEIGHT));
        spots.add(new Box(at.x() - GAP - width, y, width, HEIGHT));
      }
    }
    return spots;
  }

  private boolean isInFrame(Box box) {
    return box.corners().stream().allMatch(corner -> frame.overlaps(Box.around(corner, 0)));
  }
}
