package dev.muster;

import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.SITE;
import static dev.muster.Samples.edit;
import static dev.muster.Samples.load;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.parse;
import static dev.muster.Samples.problems;
import static dev.muster.Samples.underlined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.muster.error.Problem;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioErrorsTest {
  private static final String VISIT = "\"G F [café, r, N/2]\"";

  /** The text to replace, its replacement, what is then underlined, and what the error says. */
  static Stream<Arguments> mistakesOnAGrid() {
    return Stream.of(
        arguments("name: Café", "```yaml", "```", "code fence"),
        arguments("robots:", "robtos:", "robtos", "Did you mean \"robots\"?"),
        arguments("legend:", "legnd:", "legnd", "Did you mean \"legend\"?"),
        arguments("collisions: avoid", "name: Again", "name", "duplicate key"),
        arguments("name: Café", "format: 2\nnovelty: 1", "2", "reads format 1"),
        arguments("  legend", "\tlegend", "\t", "tab"),
        arguments("    ....\n", "    ...\n", "...", "ragged"),
        arguments("    ....\n", "    ..?.\n", "?", "not in the legend"),
        arguments("grid: |", "grid: >", "", "\"grid: |\""),
        arguments("a: [café]", "aa: [café]", "aa", "one character"),
        arguments("[3, 0, 3, 2]", "[0, 3, 2, 3]", "[0, 3, 2, 3]", "x and y swapped"),
        arguments("\"1,2\"", "\"2,0\"", "\"2,0\"", "is a wall"),
        arguments("\"3,1\"", "[1, 3]", "[1, 3]", "x and y swapped? 3,1 is free"),
        arguments("\"3,1\"", "3,1", "1", "a comma ends the value"),
        arguments("\"1,2\"", "\"0, 0\"", "\"0, 0\"", "r1 and r2 both start at 0,0"),
        arguments("[\"0,0\", \"1,2\"]", "[1, 2]", "[1, 2]", "one place"),
        arguments("start: \"3,1\"", "start: \"3,1\", count: 99", "\"3,1\"", "both start at"),
        arguments("name: 7", "name: r1", "r1", "two robots are called"),
        arguments("name: 7", "name: r", "r", "both a robot and a group"),
        arguments("[0.8, 1.25]", "[1.25, 0.8]", "[1.25, 0.8]", "reversed"),
        arguments("[0.8, 1.25]", "[0, 0.2]", "[0, 0.2]", "factors of the planned time"),
        arguments("[0.8, 1.25]", "[0,8, 1,25]", "[0,8, 1,25]", "decimal comma"),
        arguments("0.125", "0,125", "125", "decimal comma"),
        arguments("name: Café", "tick: 0,5", "0,5", "decimal comma"),
        arguments("name: Café", "tick: .nan", ".nan", "expected a number"),
        arguments("runs: 20", "runs: 10.000", "10.000", "thousands separator"),
        arguments("runs: 20", "runs: 2.5", "2.5", "not a whole number"),
        arguments("runs: 20", "runs: 0", "0", "too small"),
        arguments("runs: 20", "runs:20", "runs:20", "space after the colon"),
        arguments("0.125", "12", "12", "between 0 and 1"),
        arguments("robot: r2", "robot: r3", "r3", "no robot is called"),
        arguments("beta", "betta", "betta", "Did you mean \"beta\"?"),
        arguments("name: toy", "name: tyo", "tyo", "Did you mean \"toy\"?"),
        arguments("tau: 2", "tau: 12", "12", "limit of 9"),
        arguments("tau: 2", "run: python3 a.py", "python3 a.py", "[python3, planner.py]"),
        arguments("tau: 2", "tau: 9", "9", "nine is too many"),
        arguments("tau: 2", "notes: absent.txt", "absent.txt", "there is no file"),
        arguments("tau: 2", "goal: F eats", "eats", "Did you mean \"east\"?"),
        arguments("tau: 2", "goal: F [east, 2]", "F [east, 2]}", "in double quotes"),
        arguments("name: Café", "strategies: [robst]", "robst", "Did you mean \"robust\"?"),
        arguments(VISIT, "[east, 2]", "[east, 2]", "for a list"),
        arguments(VISIT, "[east, 2] U no", "[east, 2] U no", "for a list"),
        arguments(VISIT, "[]<> east", "[]<> east", "for a list"),
        arguments(VISIT, "!east U no", "!east U no", "a tag"),
        arguments(VISIT, "! east", "! east", "a tag"),
        arguments(VISIT, "!!east", "!!east", "a tag"),
        arguments(VISIT, "![east, 1] U no", "![east, 1] U no", "a tag"),
        arguments(VISIT, "\"no /\\ on \\& no\"", "\\&", "backslash"),
        arguments(VISIT, "'G ''no'' | eats'", "eats", "no vertex has the label"),
        arguments(VISIT, "\"G \\\"no\\\" | eats\"", "eats", "no vertex has the label"),
        arguments(VISIT, ">-  # eats\n    G (east ->\n      F eats)", "eats", "has the label"),
        arguments("leave: G (no", "\"😀😀\": G (onn", "onn", "no vertex has the label"),
        arguments("tau: 2}", "tau: 2", "{", "bracket is still open"),
        arguments("collisions:", "---\ncollisions:", "c", "second YAML document"));
  }

  static Stream<Arguments> mistakesOnAGraph() {
    return Stream.of(
        arguments("[b, c]", "[b, d]", "d", "no vertex is called"),
        arguments("[a, b, 2]", "[a, b, 0]", "0", "not positive"),
        arguments("[a, b, 2]", "[a, b, 2,5]", "[a, b, 2,5]", "decimal comma"),
        arguments("[0, 1.5]", "[0, 1,5]", "[0, 1,5]", "decimal comma"),
        arguments("    c:", "    c:\n      labels: x, y", "x, y", "square brackets"),
        arguments(", [1, 1]]", "]", "[[0, 0], [2, 0]]", "2 corners"),
        arguments("  edges", "  regions: {}\n  edges", "regions", "the world is a graph"),
        arguments("start: a", "start: z", "z", "no vertex is called"),
        arguments(", start: a", "", "{name: r1}", "\"start\" is missing"),
        arguments("G F goal", "\"G F goal", "\"", "never closed"),
        arguments("G F goal", "\n  - G F goal", "mission", "no names"));
  }

  @ParameterizedTest
  @MethodSource("mistakesOnAGrid")
  void oneMistakeOnAGridGivesOneError(String part, String typed, String spot, String message) {
    assertOnlyError(edit(SITE, part, typed), spot, message);
  }

  @ParameterizedTest
  @MethodSource("mistakesOnAGraph")
  void oneMistakeOnAGraphGivesOneError(String part, String typed, String spot, String message) {
    assertOnlyError(edit(ROAD, part, typed), spot, message);
  }

  private static void assertOnlyError(String text, String spot, String message) {
    Problem problem = onlyProblem(() -> parse(text));
    assertThat(problem.toString()).contains(message);
    assertThat(underlined(problem)).as("%s", problem).isEqualTo(spot);
    assertThat(problem.advice()).isNotBlank();
  }

  @Test
  void anErrorSaysWhereWhatAndWhatToDo() {
    assertThatThrownBy(() -> parse(edit(SITE, "[café, r,", "[cafe, r,")))
        .hasMessage(
            """
            scenario:16:16: mission.visit: no vertex has the label "cafe"
              visit: "G F [cafe, r, N/2]"
                           ^^^^
            Did you mean "café"?""");
  }

  @Test
  void allMistakesAreReportedInTheOrderOfTheFile() {
    String text =
        SITE.replace("    ....\n", "    .....\n")
                .replace("\"1,2\"", "\"9,9\"")
                .replace("F !on", "F !off")
                .replace("[0.8, 1.25]", "[2, 1]")
                .replace("laps", "lap")
            + "strategies: [naiv]";
    assertThat(problems(() -> parse(text)))
        .extracting(Problem::key)
        .containsExactly(
            "world.grid",
            "robots[0].starts[1]",
            "mission.leave",
            "timing.deviation",
            "simulation.lap",
            "strategies[0]");
  }

  @Test
  void aMissingSectionIsNamed() {
    assertThat(onlyProblem(() -> parse(edit(ROAD, "planner: toy", ""))).cause())
        .contains("planner");
    assertThat(onlyProblem(() -> parse(edit(ROAD, "mission: G F goal", ""))).cause())
        .contains("no mission");
    assertThat(onlyProblem(() -> parse(ROAD.substring(ROAD.indexOf("robots")))).cause())
        .contains("world");
    assertThat(onlyProblem(() -> parse(ROAD.replaceAll("robots:|  - .*", ""))).cause())
        .contains("no robots");
    assertThat(onlyProblem(() -> parse("# nothing\n")).cause()).contains("empty");
  }

  @Test
  void aPathThatIsNoFileIsRefused(@TempDir Path folder) {
    assertThat(onlyProblem(() -> load(folder)).cause()).contains("directory");
    assertThat(onlyProblem(() -> load(folder.resolve("a.yaml"))).cause()).contains("no file");
  }
}
