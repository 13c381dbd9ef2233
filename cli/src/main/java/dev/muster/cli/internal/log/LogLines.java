package dev.muster.cli.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.internal.document.TextFile;
import dev.muster.internal.text.Words;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of a stream as they arrive, in UTF-8, UTF-16 or Windows-1252. */
final class LogLines {
  private static final int LONGEST_LINE = 65_536;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String source;
  private final Reader in;
  private final boolean isWide;
  private int number;
  private boolean afterReturn;

  LogLines(String source, InputStream bytes) throws IOException {
    this.source = source;
    BufferedInputStream buffered = new BufferedInputStream(bytes);
    buffered.mark(2);
    int first = buffered.read();
    int second = buffered.read();
    buffered.reset();
    boolean littleEndian = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
    boolean bigEndian = (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
    isWide = littleEndian || bigEndian;
    // Latin-1 keeps the bytes, so that each line can be decoded for what it turns out to be.
    Charset wide = littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    in =
        new BufferedReader(
            new InputStreamReader(buffered, isWide ? wide : StandardCharsets.ISO_8859_1));
  }

  /** The next line that is neither blank nor a comment. */
  Optional<Location> next() throws IOException {
    for (String raw = readLine(); raw != null; raw = readLine()) {
      String text =
          TextFile.normalize(isWide ? raw : decode(raw))
              .replace("\uFEFF", "")
              .replace("\u001A", "");
      if (!text.isBlank() && !text.stripLeading().startsWith("#")) {
        return Optional.of(new Location(source, number, 1, text.length(), text));
      }
    }
    return Optional.empty();
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    number++;
    for (int next = in.read(); next >= 0; next = in.read()) {
      boolean secondHalfOfBreak = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next != '\n' && next != '\r') {
        line.append((char) next);
      } else if (!secondHalfOfBreak) {
        return line.toString();
      }
      if (line.length() > LONGEST_LINE) {
        throw new BadInputException(
            new Problem(
                new Location(source, number, 1, 1, ""),
                "",
                "the line is longer than " + Words.count(LONGEST_LINE, "character"),
                "Write one commit on each line."));
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private static String decode(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WINDOWS);
    }
  }
}
