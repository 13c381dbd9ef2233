package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Points;
import dev.muster.sim.run.Verdict;
import dev.muster.world.Point;
import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The marks that the map, the panels and the legend share. */
final class Symbols {
  private Symbols() {}

  static void anchorRing(Ink ink, Point centre, double robotRadius) {
    double width = Math.max(1, Math.min(2.5, robotRadius / 7));
    ink.stroke(Ink.disc(centre, robotRadius + 1.7 * width), Theme.TEXT, width);
  }

  static void faultRing(Ink ink, Point centre, double radius) {
    ink.fill(Ink.disc(centre, radius), Theme.faded(Theme.BAD, 0.22));
    ink.stroke(Ink.disc(centre, radius), Theme.BAD, 2.5);
  }

  static void faultPlace(Ink ink, Point centre, double radius) {
    ink.dash(Ink.rectangle(Box.around(List.of(centre)).grown(radius), 3), Theme.BAD, 1.6, 3);
  }

  static void pause(Ink ink, Point centre, double radius) {
    ink.fill(Ink.disc(centre, radius + 1), Theme.CARD);
    ink.fill(Ink.disc(centre, radius), Theme.WAITING);
    glyph(ink, centre, radius, Theme.CARD, -0.28, -0.36, -0.28, 0.36);
    glyph(ink, centre, radius, Theme.CARD, 0.28, -0.36, 0.28, 0.36);
  }

  static void cross(Ink ink, Point centre, double radius, Color colour) {
    glyph(ink, centre, radius, colour, -0.38, -0.38, 0.38, 0.38);
    glyph(ink, centre, radius, colour, -0.38, 0.38, 0.38, -0.38);
  }

  static void diamond(Ink ink, Point centre, double radius, Color colour) {
    Shape diamond =
        Ink.polygon(
            IntStream.range(0, 4).mapToObj(it -> Points.around(centre, radius, it / 4.0)).toList());
    ink.fill(diamond, Theme.CARD);
    ink.stroke(diamond, colour, Math.max(1.5, radius / 3));
  }

  /** An arrowhead with its tip at a point, coming from another. */
  static void arrowhead(Ink ink, Point from, Point tip, double size, Color colour) {
    double turns = Math.atan2(from.x() - tip.x(), tip.y() - from.y()) / (2 * Math.PI);
    Point left = Points.around(tip, size, turns - 0.07);
    Point right = Points.around(tip, size, turns + 0.07);
    ink.fill(Ink.polygon(List.of(tip, left, right)), colour);
  }

  static void replan(Ink ink, Point centre) {
    arrowhead(ink, Points.around(centre, 5, 0.75), Points.around(centre, 5, 0.25), 10, Theme.GOOD);
  }

  static void waitArrow(Ink ink, Point from, Point to) {
    ink.dash(Ink.line(List.of(from, to)), Theme.WAITING, 1.8, 5);
    arrowhead(ink, from, to, 10, Theme.WAITING);
  }

  static Color colourOf(Verdict verdict) {
    return switch (verdict) {
      case HOLDING -> Theme.ACCENT;
      case SATISFIED -> Theme.GOOD;
      case MISSED -> Theme.WAITING;
      case VIOLATED -> Theme.BAD;
    };
  }

  /** Each verdict has a shape of its own, so that colour is never the only sign. */
  static void verdict(Ink ink, Point centre, double radius, Verdict verdict) {
    ink.fill(Ink.disc(centre, radius), colourOf(verdict));
    switch (verdict) {
      case HOLDING -> {
        ink.fill(Ink.disc(centre, radius - 1.8), Theme.CARD);
        ink.fill(Ink.disc(centre, 0.38 * radius), colourOf(verdict));
      }
      case SATISFIED -> glyph(ink, centre, radius, Theme.CARD, -0.45, 0, -0.12, 0.36, 0.45, -0.32);
      case MISSED -> {
        glyph(ink, centre, radius, Theme.CARD, 0, -0.5, 0, 0.1);
        glyph(ink, centre, radius, Theme.CARD, 0, 0.5, 0, 0.52);
      }
      case VIOLATED -> cross(ink, centre, radius, Theme.CARD);
    }
  }

  /** A line through points given as x, y, x, y, … in radii from the centre. */
  private static void glyph(Ink ink, Point centre, double radius, Color colour, double... xy) {
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < xy.length; index += 2) {
      points.add(new Point(centre.x() + radius * xy[index], centre.y() + radius * xy[index + 1]));
    }
    ink.stroke(Ink.line(points), colour, 0.24 * radius);
  }
}
