package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
  private static final String SCENARIO =
      "{world: {edges: [[a, b], [b, c]]}, robots: [{name: r, start: a}], mission: \"G true\", planner: %s}";
  private static final String PLAN =
      "{\"prefix\": 0, \"period\": 1, \"robots\": [{\"name\": \"r\", \"steps\": [{\"at\": \"a\", \"duration\": 1}]}]}";

  @TempDir Path directory;

  private Path scenario(String planner) throws IOException {
    return Files.writeString(directory.resolve("scenario.yaml"), SCENARIO.formatted(planner));
  }

  private Muster planWithPlugin(String name, String planBody, String moreMethods)
      throws IOException {
    Path source =
        Files.writeString(
            directory.resolve("Odd.java"),
            """
            import dev.muster.plan.*; import dev.muster.planning.*; import dev.muster.scenario.*; import java.util.*;
            public class Odd implements Planner {
              public String name() { return "%s"; }
              public String summary() { return "Odd."; }
              public PlanOutcome plan(PlanningProblem problem) { %s }
              %s
            }
            """
                .formatted(name, planBody, moreMethods));
    Path classes = directory.resolve("classes");
    Path plugins = Files.createDirectories(directory.resolve("plugins"));
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Planner.class.getName()),
        "Odd");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        source.toString());
    tool(
        "jar",
        "--create",
        "--file",
        plugins.resolve("odd.jar").toString(),
        "-C",
        classes.toString(),
        ".");
    return Muster.run(
        "plan", scenario("{name: " + name + ", timeLimit: 0.1}"), "--plugins", plugins);
  }

  static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void aPluginThatThrowsIsNamed() throws IOException {
    assertThat(
            planWithPlugin("odd", "throw new IllegalStateException(\"oops\");", "")
                .expect(70)
                .err())
        .contains("planner \"odd\" failed", "oops", "Odd.java:5")
        .doesNotContain("bug in Muster");
  }

  @Test
  void aPluginThatThrowsBeforePlanningIsNamed() throws IOException {
    assertThat(
            planWithPlugin(
                    "odd", "return null;", "public List<Option<?>> options() { return null; }")
                .expect(70)
                .err())
        .contains("planner \"odd\" failed in options()");
  }

  @Test
  void aPluginThatThrowsAnErrorIsNamed() throws IOException {
    String unfinished =
        "public void validate(Scenario s, PlannerSettings t) { throw new Error(\"to do\"); }";
    assertThat(planWithPlugin("odd", "return null;", unfinished).expect(70).err())
        .contains("planner \"odd\" failed in validate()");
  }

  @Test
  void aPluginThatHangsIsAbandoned() throws IOException {
    assertThat(
            planWithPlugin(
                    "odd",
                    "new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return null;",
                    "")
                .expect(4)
                .err())
        .contains("planner \"odd\" did not stop");
  }

  @Test
  void aPluginsIllegalPlanIsRefused() throws IOException {
    String jump =
        "return new PlanOutcome.Found(new Plan(0, 2, List.of(new Route(\"r\", List.of(Step.at(\"a\", 1), Step.at(\"c\", 1)))), Map.of()));";

    assertThat(planWithPlugin("odd", jump, "").expect(70).err())
        .contains("planner \"odd\" gave an illegal plan", "steps[");
  }

  @Test
  void aPluginMayNotTakeAnotherPlannersName() throws IOException {
    planWithPlugin("counting", "return null;", "").expectRefusal("like another planner");
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Files.writeString(directory.resolve("broken.jar"), "text");

    Muster.run("planners", "--plugins", directory).expectRefusal("broken.jar is not a jar");
  }

  private Muster planWithScript(String script, String options, Object... flags) throws IOException {
    Files.writeString(directory.resolve("planner.sh"), script);
    Path scenario =
        scenario("{name: command, command: [sh, planner.sh, \"$HOME; two words\"]" + options + "}");
    return Muster.run(Stream.concat(Stream.of("plan", scenario), Stream.of(flags)).toArray());
  }

  @Test
  void aProgramRunsOnlyWhenAllowedAndWithoutAShell() throws IOException {
    String script = "cat > input.json; printf %s \"$1\" > argument; echo '" + PLAN + "'";

    planWithScript(script, "").expectRefusal("--allow-command", "\"planner.sh\"");
    assertThat(directory.resolve("input.json")).doesNotExist();

    assertThat(
            planWithScript(script, "", "--allow-command")
                .json()
                .at("/robots/0/steps/0/at")
                .asText())
        .isEqualTo("a");
    assertThat(directory.resolve("argument")).hasContent("$HOME; two words");
    assertThat(directory.resolve("input.json"))
        .content()
        .contains(
            "{\"from\":\"b\",\"to\":\"a\",\"time\":1.0",
            "{\"name\":\"r\",\"world\":0,\"start\":\"a\"",
            "\"formula\":\"G true\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo too far >&2; exit 3|3|too far",
        "echo too big >&2; exit 4|4|too big",
        "echo crashed >&2; exit 1|70|crashed",
        "echo nonsense|70|illegal plan",
        "sleep 600|4|time limit"
      })
  void aProgramsEndDecidesTheOutcome(String script, int exitCode, String phrase)
      throws IOException {
    String limit = script.startsWith("sleep") ? ", timeLimit: 0.2" : "";

    assertThat(planWithScript(script, limit, "--allow-command").expect(exitCode).err())
        .contains(phrase);
  }
}
