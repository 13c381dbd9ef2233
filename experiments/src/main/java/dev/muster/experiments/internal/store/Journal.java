package dev.muster.experiments.internal.store;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.error.BadInputException;
import dev.muster.experiments.unstable.RunCodec;
import dev.muster.sim.run.RunResult;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.system.OwnJson;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a campaign so far, in a file that only grows: a signature, the header as JSON, then a
 * frame for each run. A frame has a length and a checksum, so one that a crash or a full disk cut
 * short is noticed, and the campaign goes on from the last whole one.
 */
public final class Journal {
  public static final String EXTENSION = ".runs";

  private static final byte[] SIGNATURE =
      ("Runs " + OutputFile.MARK + "\n").getBytes(StandardCharsets.US_ASCII);
  private static final int FRAME_OVERHEAD = 2 * Integer.BYTES;
  private static final ObjectMapper JSON = new ObjectMapper(OwnJson.factory());

  /** Read before the rest, whose keys a later version may have changed. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Version(int format) {}

  /** How much of a journal is whole. */
  public record Extent(int runs, long bytes) {}

  private final Path file;
  private final JournalHeader header;
  private final long firstFrame;

  private Journal(Path file, JournalHeader header, long firstFrame) {
    this.file = file;
    this.header = header;
    this.firstFrame = firstFrame;
  }

  /** Begins a journal without runs, in place of any that Muster had there. */
  public static Journal create(Path file, JournalHeader header) {
    OutputFile.write(
        file,
        out -> {
          out.write(SIGNATURE);
          writeFrame(new DataOutputStream(out), JSON.writeValueAsBytes(header));
        });
    return open(file);
  }

  public static Journal open(Path file) {
    try (DataInputStream in = input(file)) {
      boolean signed = Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
      byte[] json = signed ? readFrame(in, Files.size(file)) : null;
      if (json == null) {
        throw new BadInputException(
            file + " is not a journal of runs, or its start is damaged",
            "Move it away, and run that campaign again.");
      }
      if (JSON.readValue(json, Version.class).format() != JournalHeader.FORMAT) {
        throw new BadInputException(
            file + " comes from a later version of Muster", "Use that version.");
      }
      return new Journal(
          file,
          JSON.readValue(json, JournalHeader.class),
          (long) SIGNATURE.length + FRAME_OVERHEAD + json.length);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  public Path file() {
    return file;
  }

  public JournalHeader header() {
    return header;
  }

  /** Reads the whole runs in order. */
  public Extent read(Consumer<List<RunResult>> sink) {
    try (DataInputStream in = input(file)) {
      in.skipNBytes(firstFrame);
      long size = Files.size(file);
      long position = firstFrame;
      int runs = 0;
      for (byte[] frame = readFrame(in, size - position);
          frame != null;
          frame = readFrame(in, size - position)) {
        sink.accept(RunCodec.decode(frame));
        position += FRAME_OVERHEAD + frame.length;
        runs++;
      }
      return new Extent(runs, position);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  public void delete() {
    try {
      Files.delete(file);
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(file, failure);
    }
  }

  static void writeFrame(DataOutput out, byte[] content) throws IOException {
    out.writeInt(content.length);
    out.writeInt(checksum(content));
    out.write(content);
  }

  private static byte @Nullable [] readFrame(DataInputStream in, long bytesLeft)
      throws IOException {
    try {
      int length = in.readInt();
      int checksum = in.readInt();
      if (length <= 0 || length > bytesLeft - FRAME_OVERHEAD) {
        return null;
      }
      byte[] content = in.readNBytes(length);
      return checksum(content) == checksum ? content : null;
    } catch (EOFException cutShort) {
      return null;
    }
  }

  private static int checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return (int) crc.getValue();
  }

  private static DataInputStream input(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
  }

  private static BadInputException unreadable(Path file, IOException failure) {
    return new BadInputException(
        "cannot read "
            + file
            + ": "
            + (failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure.getMessage()),
        "Check the path.");
  }
}
