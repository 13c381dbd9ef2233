package dev.muster;

import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.ROAD_PLAN;
import static dev.muster.Samples.SITE;
import static dev.muster.Samples.load;
import static dev.muster.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.BadInputException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.MissionCheck;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged input is either read or refused with an error of Muster's own that can be printed. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("muster.fuzz", 400);
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ",",
          ":",
          ": ",
          "- ",
          "? ",
          "\n",
          "\n  ",
          "\t",
          " ",
          "\"",
          "'",
          "\\",
          "\\u",
          "\\UFFFFFFFF",
          "#",
          "!",
          "!!",
          "&a ",
          "*a",
          "<<: ",
          "|",
          ">9",
          "%",
          "---",
          "null",
          "~",
          "[]",
          "{}",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "99999999999",
          ".",
          "=",
          "/",
          "N",
          "U",
          "F[0,3)",
          "T(",
          "->",
          "😀",
          "é",
          "\u0007",
          "\u0085",
          "\u2028",
          "\uFEFF");

  private final Random random = new Random(20);

  @TempDir Path folder;

  private interface Reading {
    void read(String text) throws IOException;
  }

  private void fuzz(int rounds, String sample, Reading reading) throws IOException {
    reading.read(sample);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      String damaged = sample;
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damaged = damage(damaged);
      }
      try {
        reading.read(damaged);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).as(damaged).isNotBlank();
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(crash + " on " + damaged, crash);
      }
    }
    assertThat(refused).isPositive();
  }

  /** Replaces a word or a random stretch by nothing, by syntax, or by another part of the text. */
  private String damage(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 20));
    if (random.nextBoolean()) {
      to = from;
      while (from > 0 && Character.isLetterOrDigit(text.charAt(from - 1))) {
        from--;
      }
      while (to < text.length() && Character.isLetterOrDigit(text.charAt(to))) {
        to++;
      }
    }
    int copied = random.nextInt(text.length() + 1);
    String inserted =
        switch (random.nextInt(5)) {
          case 0 -> "";
          case 1 -> text.substring(copied, Math.min(text.length(), copied + random.nextInt(30)));
          default -> PIECES.get(random.nextInt(PIECES.size()));
        };
    return text.substring(0, from) + inserted + text.substring(to);
  }

  private Path write(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void formulas() throws IOException {
    Scenario site = parse(SITE);
    for (String formula :
        List.of(
            "[]([G F café, r, (N+1)/2] -> !no U 'on') <-> X [east W ¬on, 2*N-1]",
            "F[0,4) T(2, east, {(camera, 1)}) & [no, 1] U[1,2] G[0,1.5) on")) {
      fuzz(
          5 * ROUNDS,
          formula,
          text -> {
            Formula parsed = site.parse(text);
            assertThat(site.parse(parsed.toString())).isEqualTo(parsed);
          });
    }
  }

  @Test
  void scenarios() throws IOException {
    fuzz(
        ROUNDS,
        SITE + "strategies: {naive: {planner: {goal: no}}, x: {execution: free}}",
        Samples::parse);
    fuzz(ROUNDS, ROAD, Samples::parse);
    fuzz(
        ROUNDS,
        """
        world:
          dynamics: {A: [[1, 0], [0, 1]], B: [[1, 0], [0, 1]], c: [0, 0]}
          bounds: {state: [[0, 9], [0, 9]], input: [[-1, 1], [-1, 1]]}
          robotSize: 0.5
          regions: {a: [1, 1, 3, 3], b: {H: [[1, 1]], h: [4]}}
          obstacles: [[[5, 5], [7, 5], [6, 7]]]
        robots: [{name: r, starts: [[1, 1], "2.5, 8"]}]
        collisions: avoid
        mission: F a
        planner: toy
        """,
        Samples::parse);
  }

  @Test
  void bytes() throws IOException {
    fuzz(
        ROUNDS / 2,
        "0",
        text -> {
          byte[] bytes =
              SITE.getBytes(
                  random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16);
          for (int edits = text.length() - 1; edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
          }
          load(Files.write(folder.resolve("site.yaml"), bytes));
        });
  }

  @Test
  void overrides() throws IOException {
    Path file = write("site.yaml", SITE);
    fuzz(ROUNDS / 2, "robots[0].starts=[[0, 0], \"1,1\"]", override -> load(file, override));
    fuzz(ROUNDS / 2, "planner={name: toy, notes: site.yaml}", override -> load(file, override));
  }

  @Test
  void plans() throws IOException {
    Scenario road = parse(ROAD + "collisions: avoid");
    fuzz(
        2 * ROUNDS,
        ROAD_PLAN,
        json -> {
          Plan plan = Plans.parse(json, "plan", road);
          assertThat(MissionCheck.failures(road, Plans.parse(Plans.toJson(plan), "copy", road)))
              .isEqualTo(MissionCheck.failures(road, plan));
        });
  }

  @Test
  void filesOfOtherTools() throws IOException {
    Path onLomap = write("lomap.yaml", ForeignFilesTest.ON_LOMAP);
    fuzz(ROUNDS, ForeignFilesTest.LOMAP, text -> loadWith(onLomap, "r.yaml", text));
    Path onMap = write("map.yaml", ForeignFilesTest.ON_MAP);
    write("site.map", ForeignFilesTest.MAP);
    fuzz(ROUNDS / 2, ForeignFilesTest.SCEN, text -> loadWith(onMap, "site.scen", text));
    write("site.scen", ForeignFilesTest.SCEN);
    fuzz(ROUNDS / 2, ForeignFilesTest.MAP, text -> loadWith(onMap, "site.map", text));
  }

  private void loadWith(Path scenario, String name, String text) throws IOException {
    write(name, text);
    load(scenario);
  }
}
