package dev.muster.reports.internal.page;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.muster.reports.internal.svg.Element;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The page's templates, styles and script. A template escapes all that is not in triple braces. */
final class Resources {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().withEscaper(Element::escape).emptyStringIsFalse(true);
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

  private Resources() {}

  static String render(String template, Map<String, ?> values) {
    return TEMPLATES
        .computeIfAbsent(template, name -> COMPILER.compile(text(name + ".mustache")))
        .execute(values);
  }

  static String text(String name) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it checks the script's hash.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
