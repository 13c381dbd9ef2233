package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.internal.Main;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuiCommandTest {
  private static final Path RACE = Muster.scenario("race.yaml");

  @TempDir private Path folder;

  @Test
  void picturesHaveTheirSizeAndReplaceOnlyEarlierPictures() throws IOException {
    Path png = folder.resolve("race.png");
    Path gif = folder.resolve("race.gif");
    for (int round = 0; round < 2; round++) {
      Muster.run("gui", RACE, "--size", "550x340", "--snapshot", png, "--record", gif, "--to", 0.5)
          .expect(0);
    }
    for (Path file : List.of(png, gif)) {
      BufferedImage image = ImageIO.read(file.toFile());
      assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(550, 340);
    }
    Files.writeString(png, "a holiday photo");
    Muster.run("gui", RACE, "--snapshot", png).expectRefusal("Muster did not write it");
    assertThat(png).hasContent("a holiday photo");
  }

  @Test
  void aSnapshotOfALogShowsItsFault() throws IOException {
    Path log = folder.resolve("early.csv");
    Files.writeString(log, "time,robot,step\n7.5,carrier,1\n9,inspector,1\n");
    Path plan = Muster.scenario("race.plan.json");
    Muster shown =
        Muster.run(
            "gui", RACE, "--plan", plan, "--log", log, "--snapshot", folder.resolve("a.png"));
    assertThat(shown.expect(0).err()).contains("at time 7.5.");
  }

  @Test
  void withoutADisplayTheWindowIsRefusedWithAdvice() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder process =
        new ProcessBuilder(
            java,
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "gui",
            RACE.toString());
    Muster.finish(process).expectRefusal("no display", "--snapshot");
  }

  @Test
  void flagsThatMakeNoSenseAreRefused() {
    Path png = folder.resolve("a.png");
    Path gif = folder.resolve("a.gif");
    Muster.run("gui", RACE, "--snapshot", gif).expectRefusal(".png");
    Muster.run("gui", RACE, "--snapshot", png, "--versus", "lockstop").expectRefusal("lockstep");
    Muster.run("gui", RACE, "--snapshot", png, "--at", "NaN").expectRefusal("--at");
    Muster.run("gui", RACE, "--snapshot", png, "--size", "big").expectRefusal("1920x1080");
    Muster.run("gui", RACE, "--record", gif, "--speed", 0).expectRefusal("--speed");
    Muster.run("gui", RACE, "--record", gif, "--from", 5, "--to", 2).expectRefusal("--from");
    assertThat(folder).isEmptyDirectory();
  }
}
