package dev.muster.internal.document;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.unstable.system.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a person did wrong, where the YAML parser only says which token it did not expect. */
final class YamlMistakes {
  private static final String QUOTE_ADVICE = "Put the whole formula in double quotes.";

  /** A value without quotes that begins as only a formula does, or goes on after a bracket. */
  private static final Pattern BARE_FORMULA =
      Pattern.compile(
          ": ++(!|\\[[^\\]\"]{0,200}+\\] *+[^\\s,\\]}#]|[^\\s\"'\\[{][^,\"'\\[{}:#]{0,200}+[\\[{])");

  /** Those that YAML itself defines, and Python's names for plain data. */
  private static final Pattern DATA_TAG =
      Pattern.compile(
          "tag:yaml.org,2002:(python/)?"
              + "(str|unicode|int|long|float|bool|null|none|seq|list|tuple|set|map|dict)");

  private YamlMistakes() {}

  /** A negation that is taken for a tag would otherwise drop out of its formula unnoticed. */
  static void checkTag(String tag, Value value) {
    if (DATA_TAG.matcher(tag).matches()) {
      return;
    }
    throw tag.contains("python/")
        ? value.error(
            "this is a Python object, and Muster reads only data",
            "Write it as a list or a mapping.")
        : value.error("YAML takes an unquoted \"!\" for the start of a tag", QUOTE_ADVICE);
  }

  /** The parser gave up at {@code at}, inside something that had begun at {@code begun}. */
  static BadInputException explain(Source source, int begun, int at, String problem) {
    Location place = source.locate(at, 1);
    String line = place.lineText();
    int lineStart = at - (place.column() - 1);
    boolean quoted = new Span(source, begun, at).startsWithAny("\"'");
    if (quoted && problem.contains("escape")) {
      return source.error(
          at - 1,
          2,
          "in double quotes, YAML takes a backslash for an escape",
          "Use single quotes, or write the backslash twice.");
    }
    if (quoted && problem.contains("unexpected")) {
      return source.error(begun, 1, "this quote is never closed", "Close it after the text.");
    }
    if (line.indexOf('\t') >= 0) {
      return source.error(
          lineStart + line.indexOf('\t'),
          1,
          "YAML does not allow a tab here",
          "Indent and separate with spaces.");
    }
    Matcher formula = BARE_FORMULA.matcher(line);
    if (formula.find() && formula.start(1) < place.column()) {
      return source.error(
          lineStart + formula.start(1),
          line.length(),
          "YAML takes part of this unquoted text for a list or a tag",
          QUOTE_ADVICE);
    }
    if (problem.startsWith("expected ',' or")) {
      return source.error(
          begun,
          1,
          "this bracket is still open at line " + place.line() + ", column " + place.column(),
          "Close it, or add the comma or the quotes that are missing there.");
    }
    if (problem.contains("expected ':'")) {
      return source.error(
          begun,
          Integer.MAX_VALUE,
          "this line is not of the form \"key: value\"",
          "Put a colon and a space after the key, or indent the line if it goes on from above.");
    }
    return source.error(
        at,
        1,
        "this is not valid YAML: " + problem,
        "Check the indentation and the line above, and quote text that holds a colon or a quote.");
  }
}
