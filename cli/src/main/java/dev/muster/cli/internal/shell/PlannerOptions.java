package dev.muster.cli.internal.shell;

import dev.muster.internal.concurrent.Memo;
import dev.muster.planning.Planners;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that decide which planners there are. */
public final class PlannerOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load planners from the jars in this directory.")
  private List<Path> pluginDirectories = new ArrayList<>();

  private final Memo<Planners> planners = new Memo<>(this::load);

  public Planners planners() {
    return planners.get();
  }

  private Planners load() {
    Planners loaded = Planners.installed();
    for (Path directory : pluginDirectories) {
      loaded = loaded.withPlugins(directory);
    }
    return loaded;
  }
}
