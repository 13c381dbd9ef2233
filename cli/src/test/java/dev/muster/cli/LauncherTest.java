package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher in a copy of the layout, with stand-ins for Maven and Java that say what they get.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path directory;
  private Path checkout;
  private Path link;

  @BeforeEach
  void layOut() throws IOException {
    checkout = directory.resolve("my checkout");
    for (String module :
        List.of("core", "verify", "planner", "sim", "reports", "experiments", "gui", "cli")) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.createFile(checkout.resolve(module + "/pom.xml"));
    }
    Files.createDirectories(checkout.resolve("scenarios"));
    Files.createDirectories(checkout.resolve("schema"));
    Files.createFile(checkout.resolve("pom.xml"));
    script(checkout.resolve("muster"), Files.readString(Muster.ROOT.resolve("muster")));
    script(
        directory.resolve("bin/mvn"), "#!/bin/sh\necho compiling\ntouch cli/target/muster.jar\n");
    script(
        directory.resolve("bin/java"), "#!/bin/sh\nshift 3\npwd\nprintf '<%s>' \"$@\"\nexit 3\n");
    link =
        Files.createSymbolicLink(directory.resolve("bin/muster"), Path.of("../my checkout/muster"));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Muster launch() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(link.toString(), "run", "two words", "*").directory(directory.toFile());
    builder.environment().put("JAVA_HOME", directory.toString());
    builder.environment().remove("JAVA_OPTS");
    builder
        .environment()
        .merge("PATH", directory.resolve("bin").toString(), (rest, first) -> first + ":" + rest);
    return Muster.finish(builder);
  }

  @Test
  void buildsOnlyWhenSourcesChangeAndKeepsTheBuildOffStandardOutput() throws IOException {
    Muster first = launch().expect(3);
    assertThat(first.out()).isEqualTo(directory.toRealPath() + "\n<run><two words><*>");
    assertThat(first.err()).contains("compiling");

    assertThat(launch().err()).isEmpty();

    Files.setLastModifiedTime(
        Files.createFile(checkout.resolve("sim/src/main/New.java")),
        FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(launch().err()).contains("compiling");
  }

  @Test
  void aFailedBuildRunsNothingAndBlocksNothing() throws IOException {
    script(directory.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");

    assertThat(launch().expect(70).out()).isEmpty();
    assertThat(checkout.resolve("cli/target")).isEmptyDirectory();
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws IOException {
    Files.createDirectories(checkout.resolve("cli/target/build.lock"));

    assertThat(launch().expect(3).err()).contains("compiling");
  }
}
