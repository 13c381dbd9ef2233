package dev.muster.sim.run;

import dev.muster.planning.Measurement;
import java.util.OptionalDouble;

/** Is told of everything that happens in a run that someone looks at. */
public interface RunListener {
  default void committed(Trace.Letter letter) {}

  /** Called before the commit or the failure that ends the way, or at the end of the run. */
  default void travelled(Trace.Travel travel) {}

  default void verdictChanged(Trace.VerdictChange change) {}

  default void faulted(Fault fault) {}

  default void lost(Trace.Loss loss) {}

  /** Called with the first plan, too. */
  default void planChanged(Trace.PlanChange change) {}

  default void charted(Trace.ChartPoint point) {}

  /** Charts whose points come to this listener. */
  default Measurement.Charts asCharts() {
    return new Measurement.Charts() {
      @Override
      public void line(String chart, String series, double time, double value) {
        charted(new Trace.ChartPoint(chart, series, time, OptionalDouble.of(value)));
      }

      @Override
      public void mark(String chart, String row, double time) {
        charted(new Trace.ChartPoint(chart, row, time, OptionalDouble.empty()));
      }
    };
  }
}
