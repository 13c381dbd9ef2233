package dev.muster.reports.internal.sample;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Caption;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Swatch;
import java.util.Comparator;
import java.util.List;

/**
 * The world, as paths; or as a picture, where paths would be too long.
 *
 * @param png in Base64; empty where there are layers
 * @param regions the legend of the world
 * @param groups the legend of the robots; empty where it would tell none apart
 */
public record Backdrop(
    Box bounds,
    double robotRadius,
    List<Layer> layers,
    String png,
    List<Caption> captions,
    List<Swatch> regions,
    List<Swatch> groups) {
  private static final int MOST_CHARACTERS = 400_000;
  private static final int MOST_CAPTIONS = 200;
  private static final int MOST_SWATCHES = 16;
  private static final int MOST_GROUPS = 10;

  /**
   * All shapes of one colour.
   *
   * @param lineWidth 0 for shapes that are filled
   * @param path as in SVG
   */
  public record Layer(String colour, double lineWidth, String path) {}

  static Backdrop of(Scene scene, Units units) {
    Box bounds = units.of(scene.bounds());
    List<Shapes> shapes = Shapes.of(scene, units);
    List<Layer> layers = shapes.stream().map(Shapes::toLayer).toList();
    boolean small =
        layers.stream().mapToLong(layer -> layer.path().length()).sum() <= MOST_CHARACTERS;
    List<Swatch> groups = scene.team().groups();
    return new Backdrop(
        bounds,
        units.of(scene.robotRadius()),
        small ? layers : List.of(),
        small ? "" : Raster.png(shapes, bounds, MOST_CHARACTERS),
        scene.captions().stream()
            .sorted(Comparator.comparingDouble(Caption::room).reversed())
            .limit(MOST_CAPTIONS)
            .map(
                caption ->
                    new Caption(caption.text(), units.of(caption.at()), units.of(caption.room())))
            .toList(),
        scene.legend().stream().limit(MOST_SWATCHES).toList(),
        groups.size() > 1 && groups.size() <= MOST_GROUPS ? groups : List.of());
  }
}
