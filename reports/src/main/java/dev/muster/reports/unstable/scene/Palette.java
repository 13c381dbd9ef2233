package dev.muster.reports.unstable.scene;

import java.util.List;
import java.util.Map;

/**
 * Colours that stay apart for colour-blind readers, mostly from the schemes of Paul Tol and of
 * Okabe and Ito. Regions are light and robots dark, so that any robot shows on any region.
 */
public final class Palette {
  static final List<String> REGIONS =
      List.of(
          "#a9c9ec", "#f6b9a2", "#f1e3a0", "#8fd6c1", "#d3b3e0", "#c5d46a", "#ffd3dc", "#c2ecff",
          "#cdb48f", "#9aa6d6");

  /** A region called "green" would confuse in any other colour. */
  static final Map<String, String> REGIONS_BY_NAME =
      Map.of(
          "blue",
          REGIONS.get(0),
          "orange",
          REGIONS.get(1),
          "yellow",
          REGIONS.get(2),
          "green",
          REGIONS.get(3),
          "purple",
          REGIONS.get(4),
          "red",
          REGIONS.get(6),
          "brown",
          REGIONS.get(8));

  static final String OTHER_REGIONS = "#d9dce1";
  static final String FLOOR = "#f6f7f9";
  static final String BORDER = "#9aa3af";
  static final String RIM = "#c9ced6";
  static final String WALL = "#4b5563";
  static final List<String> ROBOTS =
      List.of(
          "#0072b2", "#d55e00", "#00875f", "#aa3377", "#332288", "#997700", "#2b94ab", "#882255",
          "#556b2f", "#555555");

  private Palette() {}

  /** The dark colours in turn, for robots and for lines in charts. */
  public static String robot(int index) {
    return ROBOTS.get(index % ROBOTS.size());
  }
}
