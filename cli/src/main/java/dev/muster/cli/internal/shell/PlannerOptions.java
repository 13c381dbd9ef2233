package dev.muster.cli.internal.shell;

import dev.muster.planner.unstable.command.CommandPlanner;
import dev.muster.planning.Planners;
import dev.muster.unstable.system.Memo;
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

  @Option(
      names = "--allow-command",
      description = "Let the command planner run the program that the scenario names.")
  private boolean allowsCommand;

  private final Memo<Planners> planners = new Memo<>(this::load);

  public Planners planners() {
    return planners.get();
  }

  private Planners load() {
    Planners loaded = Planners.installed();
    for (Path directory : pluginDirectories) {
      loaded = loaded.withPlugins(directory);
    }
    return allowsCommand ? loaded.with(CommandPlanner.allowed()) : loaded;
  }
}
