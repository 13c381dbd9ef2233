package dev.muster.sim.unstable.trace;

import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps all that it hears of one run. */
public final class TraceRecorder implements RunListener {
  private final List<Trace.Letter> letters = new ArrayList<>();
  private final List<Trace.VerdictChange> verdictChanges = new ArrayList<>();
  private final List<Trace.Loss> losses = new ArrayList<>();
  private final List<Trace.Travel> travels = new ArrayList<>();
  private final List<Trace.PlanChange> plans = new ArrayList<>();
  private final List<Trace.ChartPoint> chartPoints = new ArrayList<>();

  @Override
  public void committed(Trace.Letter letter) {
    letters.add(letter);
  }

  @Override
  public void travelled(Trace.Travel travel) {
    travels.add(travel);
  }

  @Override
  public void verdictChanged(Trace.VerdictChange change) {
    verdictChanges.add(change);
  }

  @Override
  public void lost(Trace.Loss loss) {
    losses.add(loss);
  }

  @Override
  public void planChanged(Trace.PlanChange change) {
    plans.add(change);
  }

  @Override
  public void charted(Trace.ChartPoint point) {
    chartPoints.add(point);
  }

  public Trace trace(RunResult result) {
    return new Trace(
        result, lettersWithArrivals(), verdictChanges, losses, plans, chartPoints, travels);
  }

  /** An arrival that depended on other robots is known from the commit that follows it. */
  private List<Trace.Letter> lettersWithArrivals() {
    Map<Integer, Double> nextArrivals = new HashMap<>();
    Deque<Trace.Letter> complete = new ArrayDeque<>();
    for (int index = letters.size() - 1; index >= 0; index--) {
      Trace.Letter letter = letters.get(index);
      List<Trace.Commit> commits = new ArrayList<>();
      for (Trace.Commit made : letter.commits()) {
        Double next = nextArrivals.put(made.robot(), made.arrived());
        commits.add(
            next == null || Double.isFinite(made.nextArrival())
                ? made
                : new Trace.Commit(made.robot(), made.counter(), made.arrived(), next));
      }
      complete.addFirst(
          new Trace.Letter(
              letter.time(), letter.anchorTime(), letter.spread(), List.copyOf(commits)));
    }
    return List.copyOf(complete);
  }
}
