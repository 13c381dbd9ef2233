package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import dev.muster.scenario.Option;
import dev.muster.unstable.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The planners' part of the scenario schema is written from the options that they declare. After
 * changing an option, run this test with {@code -Dmuster.updateSchema=true}.
 */
class PlannersSchemaTest {
  private static final Path SCHEMA =
      Path.of(System.getProperty("muster.root", ".."), "schema", "planners.schema.json");

  @Test
  void theSchemaHasTheOptionsOfEveryInstalledPlanner() throws IOException {
    String expected = schema(Planners.installed().all());
    if (Boolean.getBoolean("muster.updateSchema")) {
      Files.writeString(SCHEMA, expected);
    }
    assertThat(Files.readString(SCHEMA))
        .as("%s, which -Dmuster.updateSchema=true writes anew", SCHEMA)
        .isEqualToNormalizingNewlines(expected);
  }

  private static String schema(List<Planner> planners) {
    return """
        {
          "$schema": "http://json-schema.org/draft-07/schema#",
          "$comment": "Written by PlannersSchemaTest. A plugin's name and options are let through.",
          "title": "Muster planner",
          "type": ["object", "string"],
          "if": {"type": "string"},
          "then": {"$ref": "#/definitions/name"},
          "properties": {"name": {"$ref": "#/definitions/name"}},
          "allOf": [
        %s
          ],
          "definitions": {
            "name": {"anyOf": [
        %s,
              {"type": "string"}
            ]}
          }
        }
        """
        .formatted(
            join(planners, ",\n", PlannersSchemaTest::options),
            join(planners, ",\n", PlannersSchemaTest::name));
  }

  private static String name(Planner planner) {
    return "      {\"const\": %s, \"description\": %s}"
        .formatted(quote(planner.name()), quote(planner.summary()));
  }

  private static String options(Planner planner) {
    return """
        {
          "if": {"required": ["name"], "properties": {"name": {"const": %s}}},
          "then": {"additionalProperties": false, "properties": {
            "name": true,
        %s
          }}
        }
        """
        .formatted(
            quote(planner.name()),
            join(Planners.optionsOf(planner), ",\n", PlannersSchemaTest::option))
        .indent(4)
        .stripTrailing();
  }

  private static String option(Option<?> option) {
    String domain =
        switch (option.kind()) {
          case WHOLE_NUMBER ->
              "\"type\": \"integer\", \"minimum\": %s, \"maximum\": %s"
                  .formatted(option.least(), option.most());
          case POSITIVE_NUMBER -> "\"type\": \"number\", \"exclusiveMinimum\": 0";
          case FLAG -> "\"type\": \"boolean\"";
          case TEXT, FILE, FORMULA -> "\"type\": \"string\"";
          case ARGUMENTS -> "\"type\": \"array\", \"minItems\": 1";
          case CHOICE ->
              "\"enum\": [" + join(option.choices(), ", ", PlannersSchemaTest::quote) + "]";
        };
    String fallback =
        option.defaultValue().map(value -> ", \"default\": " + literal(value)).orElse("");
    return "    %s: {\n      %s%s,\n      \"description\": %s}"
        .formatted(quote(option.name()), domain, fallback, quote(option.help()));
  }

  private static String literal(Object value) {
    if (value instanceof Number number) {
      return Numbers.exact(number.doubleValue());
    }
    return value instanceof Boolean ? value.toString() : quote(value.toString());
  }

  private static <T> String join(List<T> items, String separator, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(separator));
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
