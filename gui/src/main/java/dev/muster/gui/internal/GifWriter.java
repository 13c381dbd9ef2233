package dev.muster.gui.internal;

import dev.muster.unstable.system.OutputFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a GIF that loops forever. Each frame holds only the pixels that have changed. */
final class GifWriter implements Closeable {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final GifPalette palette;
  private int @Nullable [] previous;

  GifWriter(OutputStream out, GifPalette palette) throws IOException {
    this.stream = new MemoryCacheImageOutputStream(out);
    this.palette = palette;
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  void add(BufferedImage frame, double seconds) throws IOException {
    int[] pixels = GifPalette.pixelsOf(frame);
    BufferedImage indexed =
        new BufferedImage(
            frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      boolean unchanged = previous != null && previous[pixel] == pixels[pixel];
      indices[pixel] = (byte) (unchanged ? GifPalette.UNCHANGED : palette.indexOf(pixels[pixel]));
    }
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.writeToSequence(
        new IIOImage(indexed, null, metadata(indexed, settings, seconds)), settings);
    previous = pixels;
  }

  private IIOMetadata metadata(BufferedImage image, ImageWriteParam settings, double seconds)
      throws IOException {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "TRUE");
    control.setAttribute("transparentColorIndex", String.valueOf(GifPalette.UNCHANGED));
    control.setAttribute("delayTime", String.valueOf(Math.round(100 * seconds)));
    root.appendChild(control);
    if (previous == null) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
      IIOMetadataNode comment = new IIOMetadataNode("CommentExtension");
      comment.setAttribute("value", OutputFile.MARK);
      root.appendChild(new IIOMetadataNode("CommentExtensions")).appendChild(comment);
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
