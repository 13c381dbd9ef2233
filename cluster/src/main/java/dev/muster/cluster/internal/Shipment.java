package dev.muster.cluster.internal;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.experiments.unstable.SavedPlan;
import dev.muster.planning.Planners;
import dev.muster.scenario.Origin;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import dev.muster.unstable.system.OutputFile;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** A scenario's files and plans, so that executors need no shared file system and never plan. */
final class Shipment implements Serializable {
  /** By their places below a common root; the scenario's own comes first. */
  private final LinkedHashMap<String, byte[]> files = new LinkedHashMap<>();

  private final ArrayList<String> overrides;
  private final ArrayList<SavedPlan> plans;

  /** An executor keeps one copy of a broadcast value, so its tasks share monitors and replans. */
  private transient @Nullable Campaign campaign;

  private Shipment(List<String> overrides, List<SavedPlan> plans) {
    this.overrides = new ArrayList<>(overrides);
    this.plans = new ArrayList<>(plans);
  }

  static Shipment of(Campaign campaign) {
    Origin origin = campaign.scenario().origin().orElseThrow();
    Shipment shipment = new Shipment(origin.overrides(), SavedPlan.allOf(campaign));
    try {
      for (Path file : origin.files()) {
        Path whole = file.toAbsolutePath().normalize();
        String place =
            whole.subpath(0, whole.getNameCount()).toString().replace(File.separatorChar, '/');
        shipment.files.put(place, Files.readAllBytes(file));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return shipment;
  }

  synchronized Campaign campaign() {
    if (campaign == null) {
      Planners planners = Planners.installed();
      Scenario scenario = Scenarios.load(unpack(), overrides, planners);
      campaign =
          SavedPlan.campaign(plans, scenario, new Planning(scenario, planners, notice -> {}));
    }
    return campaign;
  }

  /** Into Spark's own scratch directory, which it removes with the application. */
  private Path unpack() {
    try {
      Path root = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "muster");
      files.forEach(
          (place, bytes) -> OutputFile.replace(root.resolve(place), out -> out.write(bytes)));
      return root.resolve(files.keySet().iterator().next());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
