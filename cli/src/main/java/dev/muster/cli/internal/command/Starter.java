package dev.muster.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.muster.planning.Planner;
import dev.muster.scenario.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The text of a first scenario for a planner, with the files that it names. */
final class Starter {
  private static final List<String> SCHEMA_FILES =
      List.of("schema/scenario.schema.json", "schema/planners.schema.json");

  private Starter() {}

  static Map<Path, String> files(Planner planner, Path scenario, boolean withSchema) {
    Map<Path, String> files = new LinkedHashMap<>();
    String heading =
        withSchema ? "# yaml-language-server: $schema=" + SCHEMA_FILES.get(0) + "\n" : "";
    files.put(
        scenario, heading + "format: 1\n" + body(planner) + resource("starters/parts/timing.yaml"));
    companion(planner)
        .ifPresent(name -> files.put(scenario.resolveSibling(name), resource("starters/" + name)));
    if (withSchema) {
      SCHEMA_FILES.forEach(name -> files.put(scenario.resolveSibling(name), resource("/" + name)));
    }
    return files;
  }

  private static Optional<String> companion(Planner planner) {
    return Optional.ofNullable(
        Map.of("file", "plan.json", "command", "planner.py").get(planner.name()));
  }

  private static String body(Planner planner) {
    String own = "starters/" + planner.name() + ".yaml";
    if (Starter.class.getResource(own) != null) {
      return resource(own);
    }
    Map<String, String> values =
        Map.of("file.path", "plan.json", "command.command", "[python3, planner.py]");
    StringBuilder text = new StringBuilder(resource("starters/parts/other.yaml"));
    text.append(comment("", planner.summary()))
        .append("planner:\n  name: ")
        .append(planner.name())
        .append('\n');
    for (Option<?> option : planner.options()) {
      String value = values.get(planner.name() + "." + option.name());
      text.append(comment("  ", option.help()));
      text.append(
          value != null
              ? "  " + option.name() + ": " + value + "\n"
              : comment("  ", option.name() + ": " + option.expected()));
    }
    return text.toString();
  }

  private static String comment(String indent, String text) {
    return text.lines().map(line -> indent + "# " + line + "\n").collect(Collectors.joining());
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Starter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
