package dev.muster.reports.unstable.scene;

import dev.muster.world.Grid;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Draws a grid. Regions that overlap are put on different layers, the largest lowest. The lowest
 * layer fills its cells and each higher one is inset, so a cell shows all its colours.
 */
final class GridScene {
  private static final double ROBOT_RADIUS = 0.34;
  private static final double INSET = 0.1;
  private static final double DEEPEST_INSET = 0.42;
  private static final int MOST_TILES = 200;

  private final int width;
  private final int height;
  private final List<String> freeCells;
  private final List<ColouredRegion> regions;

  GridScene(List<Grid> grids, List<String> freeCells, List<ColouredRegion> regions) {
    this.width = grids.stream().mapToInt(Grid::width).max().orElse(1);
    this.height = grids.stream().mapToInt(Grid::height).max().orElse(1);
    this.freeCells = freeCells;
    this.regions = regions;
  }

  static Point centreOf(String cell) {
    int comma = cell.indexOf(',');
    return new Point(
        Integer.parseInt(cell.substring(0, comma)), Integer.parseInt(cell.substring(comma + 1)));
  }

  Scene with(TeamColours team, List<Double> bodyRadii) {
    List<List<ColouredRegion>> layers = layers();
    double inset = Math.min(INSET, DEEPEST_INSET / Math.max(1, layers.size() - 1));
    List<Area> areas = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (ColouredRegion region : layers.get(layer)) {
        for (Box box : boxes(region, layer * inset)) {
          areas.add(new Area(box.corners(), region.colour(), region.name()));
        }
      }
    }
    BitSet blocked = cells(freeCells);
    blocked.flip(0, width * height);
    List<Area> walls =
        rectangles(blocked, height).stream()
            .map(box -> new Area(box.corners(), Palette.WALL, ""))
            .toList();
    return new Scene(
        Scene.Kind.GRID,
        new Box(-0.5, -0.5, width, height),
        ROBOT_RADIUS,
        0,
        areas,
        walls,
        List.of(),
        Map.of(),
        captions(layers),
        ColouredRegion.legend(regions),
        team,
        bodyRadii);
  }

  private List<List<ColouredRegion>> layers() {
    List<List<ColouredRegion>> layers = new ArrayList<>();
    int[] depth = new int[width * height];
    List<ColouredRegion> largestFirst = new ArrayList<>(regions);
    largestFirst.sort(Comparator.comparingInt(region -> -region.places().size()));
    for (ColouredRegion region : largestFirst) {
      BitSet cells = cells(region.places());
      int layer = cells.stream().map(cell -> depth[cell]).max().orElse(0);
      cells.stream().forEach(cell -> depth[cell] = layer + 1);
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(region);
    }
    return layers;
  }

  /** An inset region is a tile on each cell or, if it is large, a stripe along each row. */
  private List<Box> boxes(ColouredRegion region, double inset) {
    BitSet cells = cells(region.places());
    List<Box> boxes;
    if (inset == 0) {
      boxes = rectangles(cells, height);
    } else if (cells.cardinality() > MOST_TILES) {
      boxes = rectangles(cells, 1);
    } else {
      boxes = cells.stream().mapToObj(cell -> box(cell, 1, 1)).toList();
    }
    return boxes.stream().map(box -> box.grown(-inset)).toList();
  }

  /** Names each region in the largest rectangle of it that no higher layer covers. */
  private List<Caption> captions(List<List<ColouredRegion>> layers) {
    List<Caption> captions = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int layer = layers.size() - 1; layer >= 0; layer--) {
      for (ColouredRegion region : layers.get(layer)) {
        BitSet visible = cells(region.places());
        visible.andNot(covered);
        covered.or(visible);
        rectangles(visible, height).stream()
            .max(Comparator.comparingDouble(box -> box.width() * box.height()))
            .ifPresent(
                box -> captions.add(new Caption(region.shortName(), box.centre(), box.width())));
      }
    }
    return captions;
  }

  /** Covers the cells with rectangles, each as wide and then as tall as it can be. */
  private List<Box> rectangles(BitSet cells, int mostRows) {
    BitSet left = (BitSet) cells.clone();
    List<Box> boxes = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      int columns = Math.min(left.nextClearBit(first) - first, width - first % width);
      int rows = 0;
      for (int row = first;
          rows < mostRows && left.nextClearBit(row) >= row + columns;
          row += width) {
        left.clear(row, row + columns);
        rows++;
      }
      boxes.add(box(first, columns, rows));
    }
    return boxes;
  }

  private Box box(int firstCell, int columns, int rows) {
    int row = firstCell / width;
    return new Box(firstCell % width - 0.5, row - 0.5, columns, rows);
  }

  private BitSet cells(Collection<String> names) {
    BitSet cells = new BitSet(width * height);
    for (String name : names) {
      Point centre = centreOf(name);
      cells.set((int) (centre.y() * width + centre.x()));
    }
    return cells;
  }
}
