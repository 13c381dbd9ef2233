package dev.muster.experiments;

import dev.muster.error.BadInputException;
import dev.muster.experiments.internal.store.CampaignFiles;
import dev.muster.experiments.internal.store.CampaignLock;
import dev.muster.experiments.internal.store.Fingerprint;
import dev.muster.experiments.internal.store.ResultsFolder;
import dev.muster.reports.unstable.SweepReports;
import dev.muster.reports.unstable.sweep.SweepResults;
import dev.muster.unstable.system.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A sweep's directory. Its sweep.json grows by a point at a time, and so serves as its journal. */
final class SweepFolder {
  private final ResultsFolder folder;
  private final Path saved;
  private boolean resumed;

  SweepFolder(Path directory) {
    folder = new ResultsFolder(directory);
    saved = directory.resolve(SweepReports.RESULTS);
    folder.requireFree(SweepReports.DERIVED);
    if (Files.exists(directory.resolve(CampaignFiles.RESULTS))) {
      throw new BadInputException(
          directory + " holds the results of a campaign", "Give the sweep another --out.");
    }
  }

  CampaignLock lock() {
    return new CampaignLock(saved);
  }

  /** As much of the sweep as is done already. Unfinished work is never dropped unasked. */
  SweepResults begin(SweepResults empty, Experiment.Unfinished unfinished) {
    folder.requireFree(List.of(SweepReports.RESULTS));
    boolean followsAnother = Files.exists(saved);
    if (followsAnother && unfinished != Experiment.Unfinished.RESTART) {
      SweepResults earlier = SweepReports.read(saved);
      if (unfinished == Experiment.Unfinished.RESUME) {
        Fingerprint.requireUnchanged(earlier.fingerprint(), empty.fingerprint(), saved);
        resumed = true;
        return earlier;
      }
      if (!earlier.isFinished()
          && (!earlier.points().isEmpty() || Files.exists(point(1).journal()))) {
        throw ResultsFolder.unfinished(saved + " holds part of an earlier sweep");
      }
    }
    if (followsAnother) {
      discardPoints();
    }
    save(empty);
    folder.finish("");
    return empty;
  }

  boolean isResumed() {
    return resumed;
  }

  /** The results of an earlier sweep's points would pass for this one's. */
  private void discardPoints() {
    Path points = folder.directory().resolve("points");
    if (!Files.isDirectory(points)) {
      return;
    }
    try (Stream<Path> directories = Files.list(points)) {
      directories
          .filter(directory -> String.valueOf(directory.getFileName()).matches("\\d+"))
          .filter(directory -> Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS))
          .toList()
          .forEach(directory -> new ResultsFolder(directory).discard());
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(points, failure);
    }
  }

  /** Points count from 1. */
  static String nameOf(int point) {
    return "points/" + point;
  }

  ResultsFolder point(int point) {
    return new ResultsFolder(folder.directory().resolve(nameOf(point)));
  }

  void save(SweepResults sweep) {
    folder.write(SweepReports.RESULTS, OutputFile.text(SweepReports.json(sweep)));
  }

  /** Writes the files that follow from sweep.json. */
  void writeReports(SweepResults sweep) {
    SweepReports.derived(sweep).forEach((name, text) -> folder.write(name, OutputFile.text(text)));
  }
}
