package dev.muster.experiments.internal.store;

import dev.muster.error.BadInputException;
import dev.muster.unstable.system.OutputFile;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A directory of results. A list in it names the files that Muster wrote, and may replace. */
public final class ResultsFolder {
  private static final String LIST = ".muster-files";
  private static final String HEADING = "# The files " + OutputFile.MARK + " for campaign ";

  private final Path directory;
  private final Set<String> ours = new TreeSet<>();
  private final Set<String> written = new TreeSet<>();
  private String finishedCampaign = "";

  public ResultsFolder(Path directory) {
    this.directory = directory;
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInputException(directory + " is not a directory", "Give --out a directory.");
    }
    Path list = directory.resolve(LIST);
    OutputFile.requireReplaceable(list);
    try {
      for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
        if (line.startsWith(HEADING)) {
          finishedCampaign = line.substring(HEADING.length());
        } else if (line.matches("(plans/)?[^/\\\\:.][^/\\\\:]*")) {
          ours.add(line);
        }
      }
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(list, failure);
    }
  }

  /** Refuses to drop unfinished work unasked. */
  public static BadInputException unfinished(String what) {
    return new BadInputException(
        what, "Add --resume to go on with it or --restart to discard it, or give another --out.");
  }

  public Path directory() {
    return directory;
  }

  /** Where a campaign that is not split into shards keeps its runs until it is done. */
  public Path journal() {
    return directory.resolve("unfinished" + Journal.EXTENSION);
  }

  /** The fingerprint of the campaign whose complete results are here. */
  public Optional<String> finishedCampaign() {
    return Optional.of(finishedCampaign).filter(fingerprint -> !fingerprint.isEmpty());
  }

  /** Refuses, before any long work, if someone else's file is in the way. */
  public void requireFree(Collection<String> names) {
    for (String name : names) {
      Path file = directory.resolve(name);
      if (!ours.contains(name) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw OutputFile.notOurs(file);
      }
    }
  }

  /** Refuses if new results would replace or remove one of the files that they are made from. */
  public void requireApartFrom(List<Path> inputs) {
    for (String name : ours) {
      Path file = directory.resolve(name);
      if (Files.exists(file) && inputs.stream().anyMatch(input -> isSameFile(input, file))) {
        throw new BadInputException(
            "the scenario reads " + file + ", which the new results would replace",
            "Copy it elsewhere, or give another --out.");
      }
    }
  }

  private static boolean isSameFile(Path input, Path file) {
    try {
      return Files.isSameFile(input, file);
    } catch (IOException inputIsGone) {
      return false;
    }
  }

  public void write(String name, OutputFile.Content content) {
    requireFree(List.of(name));
    // Listed first, so that a crash cannot leave a file of ours that looks like someone else's.
    if (ours.add(name) || written.isEmpty()) {
      saveList("");
    }
    written.add(name);
    OutputFile.replace(directory.resolve(name), content);
  }

  /** Removes Muster's files from an earlier campaign, which would pass for this one's. */
  public void finish(String fingerprint) {
    for (String name : ours) {
      try {
        if (!written.contains(name)) {
          Files.deleteIfExists(directory.resolve(name));
        }
      } catch (IOException failure) {
        throw OutputFile.cannotWrite(directory.resolve(name), failure);
      }
    }
    ours.retainAll(written);
    saveList(fingerprint);
  }

  /** Removes all of Muster's files, and the directories that this leaves empty. */
  public void discard() {
    OutputFile.requireReplaceable(journal());
    written.clear();
    finish("");
    try {
      Files.deleteIfExists(journal());
      Files.delete(directory.resolve(LIST));
      deleteIfEmpty(directory.resolve("plans"));
      deleteIfEmpty(directory);
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(directory, failure);
    }
  }

  private static void deleteIfEmpty(Path directory) throws IOException {
    try {
      if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(directory);
      }
    } catch (DirectoryNotEmptyException holdsOthersFiles) {
      // They stay.
    }
  }

  private void saveList(String fingerprint) {
    String text = HEADING + fingerprint + "\n" + String.join("\n", ours) + "\n";
    OutputFile.replace(directory.resolve(LIST), OutputFile.text(text));
  }
}
