package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Scene;
import dev.muster.sim.unstable.model.PreparedStrategy;
import dev.muster.sim.unstable.model.TeamModel;
import dev.muster.unstable.system.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Plans and records what is selected, keeping each plan for later. Safe for several threads. */
final class Studio {
  private final Programme programme;
  private final Memo<Scene> scene;
  private final Map<String, Memo<PreparedStrategy>> experiments = new ConcurrentHashMap<>();

  Studio(Programme programme) {
    this.programme = programme;
    this.scene = new Memo<>(() -> Scene.of(programme.scenario()));
  }

  /**
   * Records the selected run of each selected strategy.
   *
   * @param progress is told what is going on
   */
  Show record(Selection selection, Consumer<String> progress) {
    List<Recording> recordings = new ArrayList<>();
    for (String strategy : selection.strategies()) {
      progress.accept("Planning " + strategy);
      PreparedStrategy experiment = experiment(strategy);
      progress.accept("Simulating run " + selection.run() + " of " + strategy);
      recordings.add(new Recording(scene.get(), experiment, selection.run()));
    }
    return new Show(programme.scenario(), scene.get(), selection.run(), recordings);
  }

  /** The campaign's next run after the selected one in which a selected strategy has a fault. */
  OptionalInt nextFaultyRun(Selection selection, BooleanSupplier stillWanted) {
    List<TeamModel> models =
        selection.strategies().stream()
            .map(strategy -> new TeamModel(experiment(strategy), null))
            .toList();
    return IntStream.range(selection.run(), programme.scenario().simulation().runs())
        .map(previous -> previous + 1)
        .takeWhile(run -> stillWanted.getAsBoolean())
        .filter(run -> models.stream().anyMatch(model -> !model.play(run).isOk()))
        .findFirst();
  }

  private PreparedStrategy experiment(String strategy) {
    return experiments
        .computeIfAbsent(strategy, name -> new Memo<>(() -> programme.preparation().apply(name)))
        .get();
  }
}
