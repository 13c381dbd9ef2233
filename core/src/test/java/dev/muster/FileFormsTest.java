package dev.muster;

import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.ROAD_PLAN;
import static dev.muster.Samples.SITE;
import static dev.muster.Samples.content;
import static dev.muster.Samples.edit;
import static dev.muster.Samples.load;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.parse;
import static dev.muster.Samples.problems;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.Problem;
import dev.muster.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same scenario, saved and typed in the ways that people do. */
class FileFormsTest {
  private static final String MARK = "\uFEFF";

  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("my site.yaml"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void theEncodingDoesNotMatter(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String start : name.startsWith("UTF") ? List.of("", MARK) : List.of("")) {
      Path file = write((start + SITE).getBytes(charset));
      assertThat(content(load(file))).isEqualTo(content(parse(SITE)));
    }
  }

  static Stream<String> forms() {
    return Stream.of(
        SITE.replace("\n", "\r\n"),
        SITE.replace("\n", "\r"),
        SITE.replace("\n", " \t \n"),
        SITE.replace("\n", "\n          \n"),
        SITE.strip(),
        SITE.replace(": ", ":\u00A0"),
        "---\n" + SITE + "...\n",
        SITE + "---\n",
        edit(SITE, "[café]", Normalizer.normalize("[café]", Normalizer.Form.NFD)),
        edit(SITE, "\"1,2\"", "\" 1, 2\""),
        edit(SITE, "\"1,2\"", "[1, 2]"),
        edit(SITE, "\"1,2\"", "\"(1, 2)\""),
        edit(SITE, "[[3, 0, 3, 2]]", "[3, 2, 3, 0]"),
        edit(SITE, "[camera]", "camera"),
        edit(SITE, "runs: 20", "runs: 2e1"),
        edit(SITE, "runs: 20", "runs: \"020\""),
        edit(SITE, "avoid", "Avoid"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theFormDoesNotMatter(String text) throws IOException {
    assertThat(content(load(write(text.getBytes(UTF_8))))).isEqualTo(content(parse(SITE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleDoesNotMatter(String tag) {
    String text = edit(SITE, "beta", "TRIANGULAR");
    Scenario road = parse(ROAD);
    String shortPlan = edit(ROAD_PLAN, "\"period\": 2", "\"period\": 3");
    Supplier<List<Object>> results =
        () ->
            List.of(
                content(parse(text)),
                Plans.toJson(Plans.parse(ROAD_PLAN, "plan", road)),
                problems(() -> Plans.parse(shortPlan, "plan", road)));
    List<Object> expected = results.get();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(results.get()).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void mixedEncodingsAreNotGuessedAt() throws IOException {
    byte[] bytes = (SITE + "description: x").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    Path file = write(bytes);
    Problem problem = onlyProblem(() -> load(file));
    assertThat(problem.cause()).contains("encoding");
    assertThat(problem.location().lineText()).startsWith("description");
  }

  @Test
  void aBinaryFileIsCalledThat() throws IOException {
    Path file = write(new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThat(onlyProblem(() -> load(file)).cause()).contains("not a text file");
  }
}
