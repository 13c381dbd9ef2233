package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InitCommandTest {
  @TempDir Path directory;

  static Stream<String> planners() {
    return Planners.installed().all().stream().map(Planner::name);
  }

  @ParameterizedTest
  @MethodSource("planners")
  void everyStarterRunsAndSomeStrategyKeepsItsMission(String planner) throws IOException {
    Path scenario = directory.resolve("my first/start.yaml");
    Muster.run("init", planner, "--out", scenario, "--schema").expect(0);
    assertThat(scenario)
        .content()
        .contains("name: " + planner, "$schema=schema/scenario.schema.json");
    assertThat(scenario.resolveSibling("schema/planners.schema.json")).exists();
    Muster.run("check", scenario).expect(0);
    assumeTrue(!planner.equals("command") || hasPython(), "python3 is not installed");

    Muster run =
        Muster.run(
            "run",
            scenario,
            "--runs",
            4,
            "--set",
            "failures=null",
            "--json",
            "--allow-command",
            "--out",
            directory.resolve("out"));

    assertThat(run.json().get("strategies")).anyMatch(strategy -> strategy.get("ok").asInt() == 4);
  }

  private static boolean hasPython() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "python3")));
  }

  @Test
  void anEditedStarterIsNeverReplaced() throws IOException {
    Path scenario = Files.writeString(directory.resolve("scenario.yaml"), "mine");

    Muster.run("init", "--out", scenario).expectRefusal("exists already");

    assertThat(scenario).hasContent("mine");
  }
}
