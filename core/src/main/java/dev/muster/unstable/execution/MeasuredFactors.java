package dev.muster.unstable.execution;

import dev.muster.execution.TravelTimeModel;
import dev.muster.unstable.text.Words;
import dev.muster.world.Extent;
import java.util.stream.DoubleStream;

/** Draws each factor from a list of measured ones, whatever the robot's deviation. */
public final class MeasuredFactors implements TravelTimeModel {
  private final double[] factors;

  public MeasuredFactors(double[] factors) {
    this.factors = DoubleStream.of(factors).sorted().toArray();
  }

  @Override
  public String name() {
    return Words.count(factors.length, "measured factor");
  }

  @Override
  public double factor(Move move) {
    return factors[(int) (move.random(0) * factors.length)];
  }

  public Extent range() {
    return new Extent(factors[0], factors[factors.length - 1]);
  }
}
