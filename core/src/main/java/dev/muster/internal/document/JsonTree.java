package dev.muster.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.muster.error.BadInputException;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds nodes from JSON. A list keeps only where its items begin and parses each on demand, so a
 * plan with a million steps is never in memory as a tree.
 */
final class JsonTree {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(InputLimits.NESTING).build())
          .build();

  private final Source source;
  private final int base;
  private final JsonParser parser;

  private JsonTree(Source source, int base, JsonParser parser) {
    this.source = source;
    this.base = base;
    this.parser = parser;
  }

  static Node parse(Source source) {
    return parse(source, 0, source.text().length());
  }

  private static Node parse(Source source, int start, int end) {
    try (JsonParser parser = FACTORY.createParser(source.text().substring(start, end))) {
      return new JsonTree(source, start, parser).document();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw source.error(0, 1, "the file is empty", "Check that it is the file you meant.");
      }
      Node root = node();
      if (parser.nextToken() != null) {
        throw source.error(start(), 1, "the JSON has ended before this", "Check the brackets.");
      }
      return root;
    } catch (JsonProcessingException mistake) {
      throw explain(mistake);
    }
  }

  private Node node() throws IOException {
    int start = start();
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      List<Node.Pair> pairs = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        checkSize(pairs.size());
        Node key = node();
        parser.nextToken();
        pairs.add(new Node.Pair(key, node()));
      }
      return new Node.Mapping(new Span(source, start, start() + 1), "", pairs);
    }
    if (token == JsonToken.START_ARRAY) {
      IntArrayList bounds = new IntArrayList();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        checkSize(bounds.size() / 2);
        bounds.add(start());
        parser.skipChildren();
        bounds.add(end());
      }
      return new Node.Sequence(new Span(source, start, start() + 1), "", new Items(source, bounds));
    }
    boolean plain = token != JsonToken.VALUE_STRING && token != JsonToken.FIELD_NAME;
    return new Node.Scalar(new Span(source, start, end()), "", parser.getText(), plain);
  }

  private void checkSize(int items) {
    if (items >= InputLimits.JSON_ITEMS) {
      throw source.error(
          start(),
          1,
          "a list or mapping may have at most " + Words.count(InputLimits.JSON_ITEMS, "item"),
          "Check that it is the file you meant.");
    }
  }

  private int start() {
    return base + (int) parser.currentTokenLocation().getCharOffset();
  }

  private int end() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      parser.finishToken();
      return base + (int) parser.currentLocation().getCharOffset();
    }
    return start() + parser.getTextLength() + (parser.hasToken(JsonToken.FIELD_NAME) ? 2 : 0);
  }

  private BadInputException explain(JsonProcessingException mistake) {
    JsonLocation place =
        mistake.getLocation() == null ? parser.currentLocation() : mistake.getLocation();
    int at = base + (int) place.getCharOffset();
    String problem = mistake.getOriginalMessage();
    if (mistake instanceof StreamConstraintsException) {
      return problem.contains("nesting")
          ? Documents.nestedTooDeep(source, at)
          : source.error(at, 1, "this value is too long", "Check that it is the file you meant.");
    }
    String around = source.text().substring(Math.max(0, at - 2), Math.min(at + 1, length()));
    if (around.matches("\\d,\\d")) {
      return source.error(at - 2, 3, Scalars.DECIMAL_COMMA, Scalars.POINT_ADVICE);
    }
    // The rest of Jackson's message is about its own settings.
    String cause = problem.replaceFirst("(?s)( \\((start marker|for |not recog)|: enable).*", "");
    return source.error(
        at, 1, "this is not valid JSON: " + cause, "Check the commas, quotes and brackets.");
  }

  private int length() {
    return source.text().length();
  }

  static final class Items extends AbstractList<Node> {
    private final Source source;

    /** The start and the end of each item. */
    private final IntArrayList bounds;

    Items(Source source, IntArrayList bounds) {
      this.source = source;
      this.bounds = bounds;
    }

    String text(int index) {
      return source.text().substring(bounds.getInt(2 * index), bounds.getInt(2 * index + 1));
    }

    @Override
    public Node get(int index) {
      return parse(source, bounds.getInt(2 * index), bounds.getInt(2 * index + 1));
    }

    @Override
    public int size() {
      return bounds.size() / 2;
    }
  }
}
