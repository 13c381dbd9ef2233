package dev.muster.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Other people's files, which Muster does not ship. */
public final class PublishedData {
  private PublishedData() {}

  /** Skips the calling test unless {@code -Ddata} names the directory. */
  public static Path directory() {
    String data = System.getProperty("data", "");
    assumeTrue(!data.isEmpty(), "Pass -Ddata=DIR to test with the LOMAP and MovingAI files.");
    return Path.of(System.getProperty("muster.root", "..")).resolve(data).toAbsolutePath();
  }
}
