package dev.muster.reports.internal.svg;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.unstable.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** An SVG element under construction. Text and attribute values are always escaped. */
public final class Element {
  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  public Element(String name) {
    this.name = name;
  }

  public Element(String name, String cssClass) {
    this(name);
    set("class", cssClass);
  }

  /** A whole picture, which a screen reader announces by its description. */
  public static Element svg(String cssClass, Box view, String description) {
    return new Element("svg", cssClass)
        .set("viewBox", numbers(view.x(), view.y(), view.width(), view.height()))
        .set("role", "img")
        .set("aria-label", description);
  }

  public static Element text(String cssClass, double x, double y, String text) {
    return new Element("text", cssClass).set("x", x).set("y", y).addText(text);
  }

  public static Element circle(String cssClass, double x, double y, double radius) {
    return new Element("circle", cssClass).set("cx", x).set("cy", y).set("r", radius);
  }

  public static Element path(String cssClass, PathData path) {
    return new Element("path", cssClass).set("d", path.toString());
  }

  /** Coordinates to a tenth of a unit, with spaces between them. */
  public static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Math.round(value * 10))
        .map(tenths -> tenths % 10 == 0 ? Long.toString(tenths / 10) : Numbers.exact(tenths / 10.0))
        .collect(Collectors.joining(" "));
  }

  public Element set(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(escape(value)).append('"');
    return this;
  }

  public Element set(String attribute, double value) {
    return set(attribute, numbers(value));
  }

  public Element add(Element child) {
    content.append(child);
    return this;
  }

  public Element addText(String text) {
    content.append(escape(text));
    return this;
  }

  /** Adds the text that shows when a pointer rests on the element. */
  public Element titled(String tooltip) {
    return add(new Element("title").addText(tooltip));
  }

  @Override
  public String toString() {
    return "<" + name + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + name + ">");
  }

  /** Makes text safe in HTML and in XML, which allows no control characters. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        case '\n', '\t' -> escaped.appendCodePoint(character);
        default -> escaped.appendCodePoint(isPrintable(character) ? character : ' ');
      }
    }
    return escaped.toString();
  }

  private static boolean isPrintable(int character) {
    return !Character.isISOControl(character)
        && Character.getType(character) != Character.SURROGATE
        && character != 0xFFFE
        && character != 0xFFFF;
  }
}
