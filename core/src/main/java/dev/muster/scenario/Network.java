package dev.muster.scenario;

import dev.muster.world.Extent;

/**
 * How the news that a wait holds gets from one robot to another.
 *
 * @param latency of one message, uniform in this range
 * @param loss the probability that a message is lost
 * @param resend how long after a lost message it is sent again
 */
public record Network(Extent latency, double loss, double resend, Topology topology) {
  /** Whether robots tell each other, or all tell a hub that tells them. */
  public enum Topology {
    PEER,
    HUB
  }

  public Network {
    if (!(latency.low() >= 0
        && Double.isFinite(latency.high())
        && loss >= 0
        && loss < 1
        && (loss == 0 || (resend > 0 && Double.isFinite(resend))))) {
      throw new IllegalArgumentException(
          "no network has latency " + latency + ", loss " + loss + " and resend " + resend);
    }
  }

  public boolean isInstant() {
    return latency.high() == 0 && loss == 0;
  }
}
