package dev.muster.reports.results;

/**
 * How the test of a claim stands.
 *
 * @param runs those that the test has seen; it sees no more once it has an answer
 */
public record Decision(Claim claim, Claim.Answer answer, long runs, long ok) {
  static Decision open(Claim claim) {
    return new Decision(claim, Claim.Answer.UNDECIDED, 0, 0);
  }

  public boolean isOpen() {
    return answer == Claim.Answer.UNDECIDED;
  }

  Decision after(boolean success) {
    if (!isOpen()) {
      return this;
    }
    long successes = ok + (success ? 1 : 0);
    return new Decision(claim, claim.answer(runs + 1, successes), runs + 1, successes);
  }
}
