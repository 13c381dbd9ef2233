package dev.muster.sim.unstable.trace;

import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import java.util.ArrayList;
import java.util.List;

/** Keeps all that it hears of one run. */
public final class TraceRecorder implements RunListener {
  private final List<Trace.Letter> letters = new ArrayList<>();
  private final List<Trace.VerdictChange> verdictChanges = new ArrayList<>();
  private final List<Trace.Loss> losses = new ArrayList<>();
  private final List<Trace.PlanChange> plans = new ArrayList<>();
  private final List<Trace.ChartPoint> chartPoints = new ArrayList<>();

  @Override
  public void committed(Trace.Letter letter) {
    letters.add(letter);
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
    return new Trace(result, letters, verdictChanges, losses, plans, chartPoints);
  }
}
