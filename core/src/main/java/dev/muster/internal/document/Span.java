package dev.muster.internal.document;

import dev.muster.error.Location;
import dev.muster.unstable.system.Source;

/** The characters of a source from {@code start} up to {@code end}. */
record Span(Source source, int start, int end) {
  Location location() {
    return source.locate(start, end - start);
  }

  boolean startsWithAny(String characters) {
    return start < source.text().length() && characters.indexOf(source.text().charAt(start)) >= 0;
  }

  /**
   * Where a part of a scalar's value was written. Quotes, escapes, indentation and folding set the
   * two apart, so the value's visible characters are looked up one by one in the source.
   */
  Location locateInside(String value, int offset, int length) {
    String text = source.text();
    int at = startsWithAny("|>") ? text.indexOf('\n', start) + 1 : start;
    if (startsWithAny("\"'") && end - start != value.length()) {
      at++;
    }
    for (int index = 0; index <= offset && index < value.length(); index++) {
      if (!Character.isWhitespace(value.charAt(index))) {
        int found = text.indexOf(value.charAt(index), at);
        if (found < 0 || found >= end) {
          return location();
        }
        at = index == offset ? found : found + 1;
      }
    }
    return source.locate(at, length);
  }
}
