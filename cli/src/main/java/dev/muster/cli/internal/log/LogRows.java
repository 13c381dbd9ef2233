package dev.muster.cli.internal.log;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** Splits the lines of a log into fields. The first line decides the delimiter and the columns. */
final class LogRows {
  private static final String FORM = "A log has the columns time, robot and step, as in 2.5,r1,3.";
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final LogLines lines;
  private @Nullable CSVFormat format;
  private List<String> columns = LogRow.FIELDS.subList(0, 3);

  LogRows(String source, InputStream bytes) throws IOException {
    lines = new LogLines(source, bytes);
  }

  Optional<LogRow> next() throws IOException {
    for (Optional<Location> line = lines.next(); line.isPresent(); line = lines.next()) {
      Optional<LogRow> row =
          line.get().lineText().stripLeading().startsWith("{")
              ? Optional.of(json(line.get()))
              : csv(line.get());
      if (row.isPresent()) {
        return row;
      }
    }
    return Optional.empty();
  }

  private static LogRow json(Location line) {
    try {
      JsonNode object = JSON.readTree(line.lineText());
      return LogRow.of(line, field -> object.path(field).asText(""));
    } catch (JsonProcessingException mistake) {
      throw error(
          line,
          "this line is not one JSON object",
          "Write each commit like {\"time\": 2.5, \"robot\": \"r1\", \"step\": 3}.");
    }
  }

  private Optional<LogRow> csv(Location line) {
    String text = line.lineText();
    if (format == null && text.strip().matches("sep=.")) {
      return Optional.empty();
    }
    boolean isFirst = format == null;
    if (format == null) {
      char delimiter = text.contains(";") ? ';' : text.contains(",") ? ',' : '\t';
      format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(true)
              .get();
    }
    List<String> cells = split(line, format);
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    if (cells.isEmpty() || names.equals(columns)) {
      return Optional.empty();
    }
    if (isFirst && names.stream().anyMatch(LogRow.FIELDS::contains)) {
      takeHeader(line, names);
      return Optional.empty();
    }
    boolean byCommas = format.getDelimiterString().equals(",");
    if (cells.size() > columns.size()) {
      throw error(
          line,
          "this line has " + cells.size() + " fields, not " + columns.size(),
          byCommas ? "If that is a decimal comma, write a point. " + FORM : FORM);
    }
    return Optional.of(
        LogRow.of(
            line,
            field -> {
              int column = columns.indexOf(field);
              String cell = column >= 0 && column < cells.size() ? cells.get(column) : "";
              // Spreadsheets turn to semicolons where the comma is the decimal mark.
              return byCommas || field.equals("robot") ? cell : cell.replace(',', '.');
            }));
  }

  private void takeHeader(Location line, List<String> names) {
    for (String field : columns) {
      if (Collections.frequency(names, field) != 1) {
        throw error(line, "the header needs exactly one column " + Words.quote(field), FORM);
      }
    }
    columns = names;
  }

  /** Without the empty cells that spreadsheets add at the end. */
  private static List<String> split(Location line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line.lineText(), format)) {
      List<String> cells =
          new ArrayList<>(parser.iterator().next().stream().map(String::strip).toList());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    } catch (IOException | UncheckedIOException mistake) {
      throw error(
          line,
          "the quotes on this line do not pair up",
          "Close each quote before the next delimiter.");
    }
  }

  private static BadInputException error(Location line, String cause, String advice) {
    return new BadInputException(new Problem(line, "", cause, advice));
  }
}
