package dev.muster.world;

/** The extent of a grid world. Its free cells are vertices named "x,y", with 0,0 at top left. */
public record Grid(int width, int height) {
  public static String cellName(int x, int y) {
    return x + "," + y;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }
}
