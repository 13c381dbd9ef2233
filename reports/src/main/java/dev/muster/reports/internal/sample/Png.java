package dev.muster.reports.internal.sample;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a PNG with a palette. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte[] EIGHT_BITS_WITH_PALETTE = {8, 3, 0, 0, 0};
  private static final int NO_FILTER = 0;

  private Png() {}

  /**
   * The bytes of the file.
   *
   * @param pixels row by row: 0 for transparent, or one more than an index into the colours
   * @param colours as {@code #rrggbb}; at most 255
   */
  static byte[] encode(int width, byte[] pixels, List<String> colours) {
    int height = pixels.length / width;
    String palette = "000000" + String.join("", colours).replace("#", "");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(file)) {
      try (OutputStream rows = new DeflaterOutputStream(data)) {
        for (int row = 0; row < height; row++) {
          rows.write(NO_FILTER);
          rows.write(pixels, row * width, width);
        }
      }
      out.writeLong(SIGNATURE);
      chunk(
          out,
          "IHDR",
          ByteBuffer.allocate(13)
              .putInt(width)
              .putInt(height)
              .put(EIGHT_BITS_WITH_PALETTE)
              .array());
      chunk(out, "PLTE", HexFormat.of().parseHex(palette));
      chunk(out, "tRNS", new byte[] {0});
      chunk(out, "IDAT", data.toByteArray());
      chunk(out, "IEND", new byte[0]);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return file.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] content) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(StandardCharsets.US_ASCII));
    checksum.update(content);
    out.writeInt(content.length);
    out.writeBytes(type);
    out.write(content);
    out.writeInt((int) checksum.getValue());
  }
}
