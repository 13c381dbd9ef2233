package dev.muster.reports.internal.format;

import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.muster.error.BadInputException;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.unstable.sweep.SweepRow;
import dev.muster.unstable.system.OwnJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Writes records as JSON and reads them back. Keys that a later version adds are passed over. */
public final class SavedJson {
  private static final String ADVICE = "Write the file anew with \"muster run\".";

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(OwnJson.factory())
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          // This one gives the same digits on every version of Java.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .addModule(
              new SimpleModule()
                  .addDeserializer(double.class, new FiniteNumber())
                  .addDeserializer(Double.class, new FiniteNumber()))
          .addMixIn(StrategyResults.class, WithSuccess.class)
          .addMixIn(SweepRow.class, WithSuccess.class)
          .addMixIn(Rate.class, AsInterval.class)
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private SavedJson() {}

  /** Written for other programs. Muster works it out again from the counts. */
  interface WithSuccess {
    @JsonProperty
    Rate success();
  }

  @JsonIncludeProperties({"share", "low", "high"})
  @JsonPropertyOrder({"share", "low", "high"})
  interface AsInterval {
    @JsonProperty
    double share();

    @JsonProperty
    double low();

    @JsonProperty
    double high();
  }

  /** By itself Jackson accepts "NaN" and 1e999, which nothing could draw. */
  private static final class FiniteNumber extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
        throw JsonMappingException.from(parser, "not a finite number");
      }
      return parser.getDoubleValue();
    }
  }

  /** With a line for each key. */
  public static String indented(Object value) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return write(MAPPER.writer(printer), value);
  }

  public static String compact(Object value) {
    return write(MAPPER.writer(), value);
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Reads an object whose {@code format} must be the given one. */
  public static <T> T read(Path file, Class<T> type, int format) {
    try {
      JsonNode tree = MAPPER.readTree(Files.readAllBytes(file));
      JsonNode found = tree.path("format");
      if (!found.isInt()) {
        throw new BadInputException(file + ": this is not a file that Muster wrote", ADVICE);
      }
      if (found.intValue() != format) {
        throw new BadInputException(
            file + ": the file has format " + found + ", but this version reads format " + format,
            "Use the version of Muster that wrote it.");
      }
      AddedKeys.fillIn(tree, type, MAPPER);
      return MAPPER.treeToValue(tree, type);
    } catch (JsonMappingException wrong) {
      throw new BadInputException(file + ": " + describe(wrong), ADVICE);
    } catch (JsonProcessingException broken) {
      JsonLocation at = broken.getLocation();
      String place = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
      throw new BadInputException(file + place + ": the JSON is damaged or cut short", ADVICE);
    } catch (NoSuchFileException missing) {
      throw new BadInputException(
          file + ": there is no such file", "\"muster run SCENARIO --out DIR\" writes it.");
    } catch (IOException unreadable) {
      throw new BadInputException(
          file + ": the file cannot be read", "Check that it is a file, and that you may read it.");
    }
  }

  private static String describe(JsonMappingException wrong) {
    StringBuilder key = new StringBuilder();
    for (JsonMappingException.Reference part : wrong.getPath()) {
      if (part.getFieldName() == null) {
        key.append('[').append(part.getIndex()).append(']');
      } else {
        key.append(key.isEmpty() ? "" : ".").append(part.getFieldName());
      }
    }
    String cause =
        wrong instanceof ValueInstantiationException && wrong.getCause() != null
            ? wrong.getCause().getMessage()
            : "the value is missing or of the wrong kind";
    return (key.isEmpty() ? "" : key + ": ") + cause;
  }
}
