package dev.muster.experiments.internal.store;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.unstable.system.OutputFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps two processes from working on one journal. The system lets go if a process is killed. */
public final class CampaignLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  public CampaignLock(Path journal) {
    file = journal.resolveSibling("." + journal.getFileName() + ".muster-lock");
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(channel)) {
        channel.close();
        throw new BadInputException(
            "another Muster is at work on " + journal,
            "Wait for it to end, or give this one another --out.");
      }
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(journal, failure);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have no locks, and campaigns must still run there.
      return false;
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(file, failure);
    }
  }
}
