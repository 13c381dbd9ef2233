package dev.muster.reports.unstable.sweep;

/** A strategy that has no plan to follow at a point, and why. */
public record Unplanned(String name, Cause cause, String reason) {
  /** Only {@code IMPOSSIBLE} is a proof. */
  public enum Cause {
    IMPOSSIBLE("no plan"),
    LIMIT("limit reached"),
    REFUSED("refused"),
    UNDRIVABLE("undrivable");

    private final String phrase;

    Cause(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }
}
