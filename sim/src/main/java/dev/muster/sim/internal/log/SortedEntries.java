package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.world.Point;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts any number of entries into the order of time in bounded memory, by an external merge sort.
 * Entries of equal time keep their order, except that failures come last.
 */
final class SortedEntries implements Closeable {
  private static final int BYTES_IN_MEMORY = 16 << 20;
  private static final int BYTES_OF_AN_ENTRY = 300;
  private static final List<LogEntry.Kind> KINDS = List.of(LogEntry.Kind.values());

  private static final Comparator<LogEntry> ORDER =
      Comparator.comparing(LogEntry::time)
          .thenComparing(entry -> entry.kind() == LogEntry.Kind.FAILED);

  private final String source;
  private final List<LogEntry> latest = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private long bytes;
  private @Nullable FileChannel scratch;

  SortedEntries(String source) {
    this.source = source;
  }

  void add(LogEntry entry) throws IOException {
    latest.add(entry);
    bytes += BYTES_OF_AN_ENTRY + entry.line().lineText().length();
    if (bytes > BYTES_IN_MEMORY) {
      spill();
    }
  }

  void forEach(Consumer<LogEntry> action) throws IOException {
    if (runs.isEmpty()) {
      latest.sort(ORDER);
      latest.forEach(action);
      return;
    }
    spill();
    PriorityQueue<Head> heads =
        new PriorityQueue<>(Comparator.comparing(Head::entry, ORDER).thenComparingInt(Head::run));
    for (int run = 0; run < runs.size(); run++) {
      advance(run, heads);
    }
    while (!heads.isEmpty()) {
      Head head = heads.remove();
      action.accept(head.entry());
      advance(head.run(), heads);
    }
  }

  private record Head(LogEntry entry, int run) {}

  private void advance(int index, PriorityQueue<Head> heads) throws IOException {
    Run run = runs.get(index);
    if (run.left-- > 0) {
      heads.add(new Head(read(run.in), index));
    }
  }

  private void spill() throws IOException {
    try {
      if (scratch == null) {
        scratch =
            FileChannel.open(
                Files.createTempFile("muster-log", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      runs.add(new Run(scratch, latest.size()));
      latest.sort(ORDER);
      DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(Channels.newOutputStream(scratch), 1 << 16));
      for (LogEntry entry : latest) {
        write(out, entry);
      }
      out.flush();
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot sort %s in %s: %s"
              .formatted(source, System.getProperty("java.io.tmpdir"), failure.getMessage()),
          "Make room there, or send the rows to standard input in the order of time.");
    }
    latest.clear();
    bytes = 0;
  }

  private static void write(DataOutput out, LogEntry entry) throws IOException {
    out.writeInt(entry.line().line());
    writeText(out, entry.line().lineText());
    out.writeByte(KINDS.indexOf(entry.kind()));
    out.writeUTF(entry.time().toString());
    out.writeInt(entry.robot());
    out.writeLong(entry.step());
    out.writeDouble(entry.share());
    writeText(out, entry.place());
    out.writeBoolean(entry.pose() != null);
    if (entry.pose() != null) {
      out.writeDouble(entry.pose().x());
      out.writeDouble(entry.pose().y());
    }
    out.writeUTF(entry.arrived() == null ? "" : entry.arrived().toString());
  }

  private static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private LogEntry read(DataInputStream in) throws IOException {
    int number = in.readInt();
    String text = readText(in);
    LogEntry.Kind kind = KINDS.get(in.readByte());
    BigDecimal time = new BigDecimal(in.readUTF());
    int robot = in.readInt();
    long step = in.readLong();
    double share = in.readDouble();
    String place = readText(in);
    Point pose = in.readBoolean() ? new Point(in.readDouble(), in.readDouble()) : null;
    String arrived = in.readUTF();
    return new LogEntry(
        new Location(source, number, 1, text.length(), text),
        kind,
        time,
        robot,
        step,
        share,
        place,
        pose,
        arrived.isEmpty() ? null : new BigDecimal(arrived));
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      scratch.close();
    }
  }

  /** A sorted stretch of the scratch file, which begins where that now ends. */
  private static final class Run extends InputStream {
    private final FileChannel file;
    private final DataInputStream in = new DataInputStream(new BufferedInputStream(this));
    private long position;
    private int left;

    Run(FileChannel file, int entries) throws IOException {
      this.file = file;
      position = file.position();
      left = entries;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = file.read(ByteBuffer.wrap(into, offset, length), position);
      position += Math.max(0, count);
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
  }
}
