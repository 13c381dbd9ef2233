package dev.muster.sim.internal.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.muster.error.Location;
import dev.muster.unstable.system.TextFile;
import dev.muster.unstable.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Makes rows of JSON objects. A nested key is a column with a name like header.stamp.sec. */
final class JsonRows {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final int MOST_LAYOUTS = 100;

  private final LogForm form;
  private final Map<List<String>, LogColumns> layouts = new HashMap<>();

  JsonRows(LogForm form) {
    this.form = form;
  }

  LogRow read(Location line) {
    List<String> names = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(line.lineText())) {
      parser.nextToken();
      flatten(parser, "", names, cells);
    } catch (IOException mistake) {
      throw LogRow.error(
          line,
          "this is not one JSON object",
          "Write each row like {\"time\": 2.5, \"robot\": \"r1\", \"%s\": 3}."
              .formatted(Words.keyword(form.value())));
    }
    if (layouts.size() > MOST_LAYOUTS) {
      layouts.clear();
    }
    LogColumns columns = layouts.computeIfAbsent(names, keys -> new LogColumns(keys, form));
    columns.requireUnambiguous(line);
    if (!columns.has(LogField.TIME)) {
      throw LogRow.error(
          line,
          "this object has no key \"time\"",
          "Give one object for each row, on lines of their own or in one array at the top.");
    }
    return new LogRow(line, columns, cells, false);
  }

  private static void flatten(
      JsonParser parser, String path, List<String> names, List<String> cells) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = path + parser.currentName();
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        flatten(parser, name + ".", names, cells);
      } else {
        names.add(name);
        cells.add(
            token == JsonToken.START_ARRAY
                ? joined(parser)
                : token == JsonToken.VALUE_NULL
                    ? ""
                    : TextFile.normalize(parser.getText()).strip());
      }
    }
  }

  /** The cell [3, 4] is called "3,4". */
  private static String joined(JsonParser parser) throws IOException {
    StringJoiner items = new StringJoiner(",");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(parser.getText());
      parser.skipChildren();
    }
    return items.toString();
  }
}
