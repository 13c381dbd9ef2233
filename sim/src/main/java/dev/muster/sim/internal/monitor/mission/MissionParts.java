package dev.muster.sim.internal.monitor.mission;

import dev.muster.scenario.Requirement;
import dev.muster.sim.internal.monitor.Verdicts;
import dev.muster.sim.run.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** A mission dealt out to several monitors, which are numbered from 0. */
public final class MissionParts {
  private final List<List<Requirement>> parts = new ArrayList<>();
  private final int[] partOf;

  /** Each requirement's index within its part. */
  private final int[] rank;

  public MissionParts(List<Requirement> mission, ToIntFunction<Requirement> part) {
    partOf = mission.stream().mapToInt(part).toArray();
    rank = new int[partOf.length];
    for (int i = 0; i < rank.length; i++) {
      while (parts.size() <= partOf[i]) {
        parts.add(new ArrayList<>());
      }
      rank[i] = parts.get(partOf[i]).size();
      parts.get(partOf[i]).add(mission.get(i));
    }
  }

  public List<Requirement> requirements(int part) {
    return part < parts.size() ? parts.get(part) : List.of();
  }

  int partOf(int requirement) {
    return partOf[requirement];
  }

  int rankOf(int requirement) {
    return rank[requirement];
  }

  /** The verdicts on the whole mission, given those on each part. */
  public Verdicts joined(List<? extends Verdicts> ofParts) {
    return new Verdicts() {
      @Override
      public Verdict verdict(int requirement) {
        return ofParts.get(partOf[requirement]).verdict(rank[requirement]);
      }

      @Override
      public Evidence evidence(int requirement) {
        return ofParts.get(partOf[requirement]).evidence(rank[requirement]);
      }
    };
  }
}
