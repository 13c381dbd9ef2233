package dev.muster.unstable.system;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/**
 * Reads text however an editor saved it: UTF-8, UTF-16 or Windows-1252, with or without a
 * byte-order mark, and with any kind of line break.
 */
public final class TextFile {
  private static final int MEGABYTE = 1 << 20;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char REPLACEMENT = 0xFFFD;
  private static final char FIRST_COMBINING_MARK = 0x300;

  private TextFile() {}

  /** The file's text as {@link #normalize} leaves it. A larger file is refused. */
  public static String read(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a directory", "Name a file in it.");
    }
    try (InputStream input = Files.newInputStream(file)) {
      int mostBytes = mostMegabytes * MEGABYTE;
      checkSize(file, Files.size(file), mostMegabytes);
      // A pipe has no size until it has been read.
      byte[] bytes = input.readNBytes(mostBytes + 1);
      checkSize(file, bytes.length, mostMegabytes);
      return normalize(decode(bytes, file));
    } catch (NoSuchFileException missing) {
      throw new BadInputException("there is no file " + file, "Check the path.");
    } catch (AccessDeniedException denied) {
      throw new BadInputException(file + " may not be read", "Check its permissions.");
    } catch (IOException failure) {
      throw new BadInputException(
          file + " cannot be read: " + failure.getMessage(), "Check the path.");
    }
  }

  /** With no byte-order mark, plain spaces and line feeds, and accents joined to their letters. */
  public static String normalize(String text) {
    boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    String lines =
        (marked ? text.substring(1) : text)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace(NO_BREAK_SPACE, ' ');
    return isBeforeAccents(lines) || Normalizer.isNormalized(lines, Normalizer.Form.NFC)
        ? lines
        : Normalizer.normalize(lines, Normalizer.Form.NFC);
  }

  /** Such text is normalized already, which is much quicker to see. */
  private static boolean isBeforeAccents(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) >= FIRST_COMBINING_MARK) {
        return false;
      }
    }
    return true;
  }

  private static void checkSize(Path file, long bytes, int mostMegabytes) {
    if (bytes > (long) mostMegabytes * MEGABYTE) {
      throw new BadInputException(
          file + " is larger than the limit of " + mostMegabytes + " MB",
          "Check that it is the file you meant.");
    }
  }

  private static String decode(byte[] bytes, Path file) {
    Charset charset = unicodeForm(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + " is not a text file", "Save it as plain text in UTF-8.");
    }
    if (text.indexOf(REPLACEMENT) < 0 || isWellFormed(bytes, charset)) {
      return text;
    }
    // Text that is partly Unicode would turn into other letters in a code page, unnoticed.
    if (text.chars().anyMatch(c -> c > Byte.MAX_VALUE && c != REPLACEMENT)
        || !charset.equals(StandardCharsets.UTF_8)) {
      Location place = new Source(file.toString(), text).locate(text.indexOf(REPLACEMENT), 1);
      throw new BadInputException(
          new Problem(
              place,
              "",
              "this character is not in the file's encoding, " + charset.name(),
              "Type it again, and save the file as UTF-8."));
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }

  /** Without a mark, UTF-16 shows in the zero half of the first character. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean littleEndian = second == 0 || (first == 0xFF && second == 0xFE);
    return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  private static boolean isWellFormed(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
