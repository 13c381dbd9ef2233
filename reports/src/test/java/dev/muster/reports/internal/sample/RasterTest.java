package dev.muster.reports.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Shapes;
import dev.muster.world.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class RasterTest {
  private final Random random = new Random(5);

  private Point anywhere() {
    return new Point(2200 * random.nextDouble() - 70, 140 * random.nextDouble() - 20);
  }

  private static BufferedImage painted(Shapes shapes) throws IOException {
    String png = Raster.png(List.of(shapes), new Box(0, 0, 2048, 100), Integer.MAX_VALUE);
    return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
  }

  @Test
  void aPixelIsPaintedExactlyIfThePolygonHoldsItsCentre() throws IOException {
    List<Point> corners = Stream.generate(this::anywhere).limit(9).toList();
    Path2D polygon = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    polygon.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> polygon.lineTo(corner.x(), corner.y()));
    BufferedImage image = painted(new Shapes("#123456", 0, List.of(corners)));
    for (int trial = 0; trial < 2000; trial++) {
      int x = random.nextInt(2048);
      int y = random.nextInt(100);
      assertThat(image.getRGB(x, y)).isEqualTo(polygon.contains(x + 0.5, y + 0.5) ? 0xff123456 : 0);
    }
  }

  @Test
  void aLineCoversWhatLiesWithinHalfItsWidth() throws IOException {
    BufferedImage image =
        painted(new Shapes("#123456", 40, List.of(List.of(new Point(40, 70), new Point(160, 30)))));
    for (int trial = 0; trial < 2000; trial++) {
      int x = random.nextInt(200);
      int y = random.nextInt(100);
      double distance = Line2D.ptSegDist(40, 70, 160, 30, x + 0.5, y + 0.5);
      if (Math.abs(distance - 20) > 1) {
        assertThat(image.getRGB(x, y) != 0).isEqualTo(distance < 20);
      }
    }
  }
}
