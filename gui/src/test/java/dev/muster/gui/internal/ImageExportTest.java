package dev.muster.gui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.unstable.system.OutputFile;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class ImageExportTest {
  static {
    System.setProperty("java.awt.headless", "true");
  }

  private static ImageExport race(String... strategies) {
    return new ImageExport(Recorders.race(), new Selection(List.of(strategies), 1), 1100, 680);
  }

  private static BufferedImage snapshot(ImageExport images, double time) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    images.snapshot(time, png);
    assertThat(png.toString(StandardCharsets.ISO_8859_1).indexOf(OutputFile.MARK))
        .isBetween(0, 4000);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  /** Pixels in the colour of faults, between the timeline and the legend. */
  private static long alarms(BufferedImage image, int half) {
    int width = image.getWidth() / 2;
    return Arrays.stream(image.getRGB(half * width, 60, width, 540, null, 0, width))
        .filter(colour -> colour == Theme.BAD.getRGB())
        .count();
  }

  @Test
  void aSnapshotShowsTheFirstFaultOnTheSideWhereItHappens() throws IOException {
    ImageExport images = race("LOCKSTEP", "FREE");
    assertThat(images.defaultTime()).isEqualTo(3);
    assertThat(alarms(snapshot(images, 2.9), 1)).isZero();
    BufferedImage atFault = snapshot(images, 3);
    assertThat(alarms(atFault, 0)).isZero();
    assertThat(alarms(atFault, 1)).isGreaterThan(100);
  }

  @Test
  void theFramesOfAGifAddUpToItsLastMoment() throws IOException {
    ImageExport images = race("FREE");
    ByteArrayOutputStream gif = new ByteArrayOutputStream();
    images.record(0, 3, 4, gif);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
    BufferedImage screen = new BufferedImage(1100, 680, BufferedImage.TYPE_INT_RGB);
    assertThat(reader.getNumImages(true)).isGreaterThan(3);
    for (int frame = 0; frame < reader.getNumImages(true); frame++) {
      screen.getGraphics().drawImage(reader.read(frame), 0, 0, null);
    }
    int[] played = screen.getRGB(0, 0, 1100, 680, null, 0, 1100);
    int[] expected = snapshot(images, 3).getRGB(0, 0, 1100, 680, null, 0, 1100);
    assertThat(
            IntStream.range(0, played.length)
                .map(
                    pixel ->
                        Math.abs(
                            new Color(played[pixel]).getGreen()
                                - new Color(expected[pixel]).getGreen()))
                .max()
                .orElseThrow())
        .isLessThan(32);
  }

  @Test
  void panelsStayWithinTheirCardAndApartAtEverySize() {
    RecordedRuns runs =
        Recorders.random(2, 0).record(new Selection(List.of("WAITS"), 1), work -> {});
    for (int width = 520; width < 2600; width += 170) {
      for (int height = 480; height < 1500; height += 130) {
        for (int charts = 1; charts <= 5; charts++) {
          StrategyCard card = StrategyCard.arrange(new Box(0, 0, width, height), runs, charts);
          List<Box> panels = new ArrayList<>(List.of(card.map(), card.requirements()));
          panels.addAll(card.charts());
          for (int index = 0; index < panels.size(); index++) {
            Box panel = panels.get(index);
            assertThat(panel.right()).isBetween(panel.x() + 60, (double) width);
            assertThat(panel.bottom()).isBetween(panel.y() + 60, (double) height);
            assertThat(panels.subList(0, index)).noneMatch(panel::overlaps);
          }
        }
      }
    }
  }
}
