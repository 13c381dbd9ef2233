package dev.muster.gui.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;

/**
 * One palette for a whole GIF, so that colours do not flicker: the commonest colours of some sample
 * frames, leaving out those that are close to a commoner one.
 */
final class GifPalette {
  /** The index of "as in the last frame". */
  static final int UNCHANGED = 255;

  private static final int[] LEAST_SQUARED_DISTANCES = {900, 200, 12};
  private static final int FLAT_AREA = 400;

  private final IntArrayList colours = new IntArrayList();
  private final Int2IntOpenHashMap nearest = new Int2IntOpenHashMap();

  GifPalette(List<BufferedImage> samples) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (BufferedImage sample : samples) {
      for (int colour : pixelsOf(sample)) {
        counts.addTo(colour, 1);
      }
    }
    int[] commonestFirst = counts.keySet().toIntArray();
    IntArrays.quickSort(
        commonestFirst,
        (a, b) ->
            counts.get(a) != counts.get(b) ? counts.get(b) - counts.get(a) : Integer.compare(a, b));
    for (int least : LEAST_SQUARED_DISTANCES) {
      for (int colour : commonestFirst) {
        // Flat areas get their exact colour, while that leaves room for the edges of shapes.
        boolean flat =
            counts.get(colour) > FLAT_AREA * samples.size() && colours.size() < UNCHANGED / 3;
        if (colours.size() < UNCHANGED && isFarFromAll(colour, flat ? 1 : least)) {
          colours.add(colour);
        }
      }
    }
  }

  /** The pixels of an RGB image, row by row, not copied. */
  static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  IndexColorModel model() {
    int[] table = Arrays.copyOf(colours.toIntArray(), UNCHANGED + 1);
    return new IndexColorModel(8, table.length, table, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }

  int indexOf(int colour) {
    return nearest.computeIfAbsent(colour, this::search);
  }

  private int search(int colour) {
    int best = 0;
    for (int index = 1; index < colours.size(); index++) {
      if (distance(colour, colours.getInt(index)) < distance(colour, colours.getInt(best))) {
        best = index;
      }
    }
    return best;
  }

  private boolean isFarFromAll(int colour, int least) {
    return colours.intStream().allMatch(other -> distance(colour, other) >= least);
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((a >> shift) & 0xff) - ((b >> shift) & 0xff);
      sum += difference * difference;
    }
    return sum;
  }
}
