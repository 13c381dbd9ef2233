package dev.muster.planner.internal.counting.encoding;

import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.counting.team.Terrain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The vertices at which a robot can be at each step. No others need a variable. */
final class Layers {
  private Layers() {}

  /** For steps 0 to the horizon. The step at the horizon is the loop's first again. */
  static List<BitSet> of(Terrain terrain, BitSet starts, LoopChoice loop) {
    List<BitSet> layers = new ArrayList<>(List.of((BitSet) starts.clone()));
    for (int step = 0; step < loop.horizon(); step++) {
      layers.add(terrain.after(layers.get(step)));
    }
    loop.fixed()
        .ifPresent(
            lasso -> {
              layers.get(lasso.prefix()).and(layers.get(lasso.length()));
              layers.set(lasso.length(), layers.get(lasso.prefix()));
              for (int step = lasso.length() - 1; step >= 0; step--) {
                layers.get(step).and(terrain.before(layers.get(step + 1)));
              }
            });
    return layers;
  }
}
