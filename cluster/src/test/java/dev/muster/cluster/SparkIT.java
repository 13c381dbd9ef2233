package dev.muster.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark's submit program on loopback, with two executors in processes of their own. */
class SparkIT {
  private static final Path ROOT = Path.of(System.getProperty("muster.root"));
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path directory;
  @TempDir static Path sparkHome;

  @BeforeAll
  static void installSpark() throws IOException {
    Path jars = Files.createDirectories(sparkHome.resolve("jars"));
    Files.createFile(sparkHome.resolve("RELEASE"));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path name = Path.of(jar).getFileName();
      if (jar.endsWith(".jar") && !name.toString().startsWith("muster")) {
        Files.copy(Path.of(jar), jars.resolve(name));
      }
    }
  }

  private Process submit(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of("-cp", sparkHome.resolve("jars") + "/*", "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "driver.host=127.0.0.1",
            "driver.bindAddress=127.0.0.1",
            "ui.enabled=false",
            "executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")) {
      command.addAll(List.of("--conf", "spark." + setting));
    }
    command.add(ROOT.resolve("cluster/target/muster-cluster.jar").toString());
    return start("spark", command, arguments);
  }

  private Process runLocally(String... arguments) throws IOException {
    return start(
        "local",
        List.of(
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            ROOT.resolve("cli/target/muster.jar").toString()),
        arguments);
  }

  private Process start(String name, List<String> command, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(command, List.of(arguments), List.of("--out", name + "-out"))
                .flatMap(List::stream)
                .toList());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                sparkHome.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    return builder
        .directory(directory.toFile())
        .redirectOutput(directory.resolve(name + ".txt").toFile())
        .redirectError(directory.resolve(name + ".log").toFile())
        .start();
  }

  private void assertBothGive(String file, Process spark, Process local) throws Exception {
    try {
      spark.waitFor(5, TimeUnit.MINUTES);
      assertThat(spark.isAlive() ? -1 : spark.exitValue())
          .as(Files.readString(directory.resolve("spark.log")))
          .isZero();
    } finally {
      spark.descendants().forEach(ProcessHandle::destroyForcibly);
      spark.destroyForcibly();
    }
    assertThat(local.waitFor()).isZero();
    assertThat(directory.resolve("spark.txt"))
        .isNotEmptyFile()
        .hasSameTextualContentAs(directory.resolve("local.txt"));
    assertThat(
            Files.mismatch(
                directory.resolve("spark-out/" + file), directory.resolve("local-out/" + file)))
        .isEqualTo(-1);
  }

  @Test
  void aSweepThatReplansOnTheExecutorsEqualsTheLocalOne() throws Exception {
    String[] arguments = {
      "sweep",
      ROOT.resolve("scenarios/dropout.yaml").toString(),
      "--vary",
      "failures.at.0.time=12,16",
      "--strategy",
      "replanning",
      "--runs",
      "8"
    };
    assertBothGive("sweep.csv", submit(arguments), runLocally(arguments));
  }

  @Test
  void aCampaignThatLosesAnExecutorEqualsTheLocalOne() throws Exception {
    String[] arguments = {"run", ROOT.resolve("scenarios/race.yaml").toString(), "--runs", "80000"};
    Process spark = submit(arguments);
    File journal = directory.resolve("spark-out/unfinished.runs").toFile();
    while (spark.isAlive() && journal.length() < 500_000) {
      Thread.sleep(20);
    }
    Optional<ProcessHandle> executor =
        spark
            .children()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .findFirst();
    executor.ifPresent(ProcessHandle::destroyForcibly);

    assertBothGive("runs.csv", spark, runLocally(arguments));
    assertThat(directory.resolve("spark.log")).content().contains("Lost executor");
  }
}
