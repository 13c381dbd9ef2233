package dev.muster.unstable.motion;

import dev.muster.scenario.Network;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The time from first sending a message until it arrives: the resends, and then one latency. */
final class MessageDelay {
  /** No draw is less likely than this. */
  private static final double RAREST = 1e-22;

  private final double low;
  private final double range;
  private final double loss;
  private final double resend;

  /**
   * Where latencies overlap from one sending to the next: the corners of the chance of taking
   * longer.
   */
  private final double[] delays;

  private final double[] tails;

  MessageDelay(Network network) {
    low = network.latency().low();
    range = network.latency().width();
    loss = network.loss();
    resend = network.resend();
    int sendings = loss > 0 && range > resend ? (int) (Math.log(RAREST) / Math.log(loss)) + 2 : 0;
    delays =
        IntStream.range(0, 2 * sendings)
            .mapToDouble(i -> low + (i >> 1) * resend + (i & 1) * range)
            .sorted()
            .toArray();
    tails = DoubleStream.of(delays).map(this::tail).toArray();
  }

  private double tail(double delay) {
    double tail = 0;
    double reached = 1;
    for (double start = low; start < delay && reached > 0; start += resend) {
      tail += reached * (1 - loss) * Math.max(0, 1 - (delay - start) / range);
      reached *= loss;
    }
    return tail + reached;
  }

  /** The delay that is exceeded with this chance, from above 0 to 1. */
  double exceededWith(double chance) {
    double rest = Math.max(chance, RAREST);
    if (delays.length > 0) {
      int next = 1;
      while (next < tails.length - 1 && tails[next] >= rest) {
        next++;
      }
      double drop = tails[next - 1] - tails[next];
      return delays[next - 1]
          + (drop > 0
              ? (delays[next] - delays[next - 1]) * Math.min(1, (tails[next - 1] - rest) / drop)
              : 0);
    }
    double delay = low;
    for (; rest <= loss; rest /= loss) {
      delay += resend;
    }
    return delay + range * (1 - rest) / (1 - loss);
  }

  /** One delay, from a uniform draw in [0, 1). */
  double of(double draw) {
    return exceededWith(1 - draw);
  }

  /** The greater of a floor and the longest of so many delays, from one uniform draw. */
  double longestOf(int messages, double draw, double floor) {
    // The power is slow, and mostly a bound on it shows that the floor decides.
    double bound = exceededWith((1 - draw) / messages);
    return bound <= floor
        ? floor
        : Math.max(
            floor,
            messages == 1 || (range == 0 && loss == 0)
                ? bound
                : of(StrictMath.pow(draw, 1.0 / messages)));
  }
}
