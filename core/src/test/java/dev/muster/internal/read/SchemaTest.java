package dev.muster.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.muster.execution.ExecutionPolicy;
import dev.muster.internal.document.Documents;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Timing;
import dev.muster.unstable.execution.BuiltInPolicy;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.system.TextFile;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the schema that editors use in step with the readers. */
class SchemaTest {
  private static final Path SCHEMA =
      Path.of(System.getProperty("muster.root", ".."), "schema", "scenario.schema.json");

  private final Value schema =
      Problems.gather(
          problems -> Documents.json(new Source("schema", TextFile.read(SCHEMA, 1)), problems));
  private final Map<String, Value> definitions = schema.entries().get("definitions").entries();

  @Test
  void eachMappingHasTheKeysOfItsReader() {
    Map<String, Set<String>> inSchema = new HashMap<>();
    inSchema.put("scenario", schema.entries().get("properties").entries().keySet());
    definitions.forEach(
        (name, definition) ->
            Optional.ofNullable(definition.entries().get("properties"))
                .ifPresent(keys -> inSchema.put(name, keys.entries().keySet())));
    Map<String, Set<String>> inReaders = new HashMap<>();
    Map.ofEntries(
            entry("scenario", ScenarioReader.KEYS),
            entry("world", WorldReader.KEYS),
            entry("vertex", GraphReader.VERTEX_KEYS),
            entry("edge", GraphReader.EDGE_KEYS),
            entry("matrices", DynamicsReader.MATRIX_KEYS),
            entry("bounds", DynamicsReader.BOUND_KEYS),
            entry("inequalities", ContinuousReader.INEQUALITY_KEYS),
            entry("robot", RobotsReader.KEYS),
            entry("strategy", PlannerReader.STRATEGY_KEYS),
            entry("timing", SettingsReader.TIMING_KEYS),
            entry("stalls", DelaysReader.STALLS_KEYS),
            entry("standstill", DelaysReader.STANDSTILL_KEYS),
            entry("zone", DelaysReader.ZONE_KEYS),
            entry("network", DelaysReader.NETWORK_KEYS),
            entry("failures", SettingsReader.FAILURES_KEYS),
            entry("failure", SettingsReader.FAILURE_KEYS),
            entry("simulation", SettingsReader.SIMULATION_KEYS))
        .forEach((name, keys) -> inReaders.put(name, Set.copyOf(keys)));
    assertThat(inSchema).containsExactlyInAnyOrderEntriesOf(inReaders);
  }

  @Test
  void eachChoiceHasTheWordsOfItsReader() {
    Value observe = schema.entries().get("properties").entries().get("observe");
    assertThat(choices(observe)).isEqualTo(keywords(Observation.values()));
    assertThat(choices(definitions.get("execution").entries().get("anyOf").items().get(0)))
        .containsExactlyElementsOf(
            BuiltInPolicy.all().stream().map(ExecutionPolicy::name).toList());
    assertThat(choices(definitions.get("distribution")))
        .isEqualTo(keywords(Timing.Distribution.values()));
    assertThat(choices(definitions.get("draw"))).isEqualTo(keywords(Timing.Draw.values()));
    assertThat(choices(definitions.get("preset"))).isEqualTo(DynamicsReader.PRESETS);
  }

  @Test
  void eachMaximumIsTheReadersLimit() {
    assertThat(maximum("robot", "count")).isEqualTo(InputLimits.ROBOTS);
    assertThat(maximum("simulation", "runs")).isEqualTo(InputLimits.RUNS);
    assertThat(maximum("simulation", "laps")).isEqualTo(InputLimits.LAPS);
  }

  private long maximum(String definition, String key) {
    Value property = definitions.get(definition).entries().get("properties").entries().get(key);
    return property.entries().get("maximum").longNumber();
  }

  private static List<String> choices(Value definition) {
    return definition.entries().get("enum").each(Value::text);
  }

  private static List<String> keywords(Enum<?>[] constants) {
    return Stream.of(constants).map(Words::keyword).toList();
  }
}
