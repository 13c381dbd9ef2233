package dev.muster.verify.internal.synthesis;

import dev.muster.unstable.execution.TeamTimeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Keeps a shared resource within its capacity. Each use takes a token that an earlier use has given
 * back, and is ordered after that. Since no token is handed on twice, no execution has more users
 * than tokens. A robot takes its own token again where it can, which costs no wait.
 */
final class TokenPassing {
  /**
   * A commit that takes or gives back one token. Times run from 0 to the length of the timeline.
   *
   * @param reserves whether the robot only keeps the token from the others, without using it
   */
  record Change(int time, int robot, boolean takes, boolean reserves) {}

  /** A free token: its last user, who gave it back and when, and whether that was a cycle ago. */
  private record Token(int user, int giver, int time, boolean carried) {}

  private static final int NOBODY = -1;

  private final TeamTimeline timeline;
  private final List<Token> free = new ArrayList<>();
  private final Deque<Token> reserved = new ArrayDeque<>();
  private final List<Ordering> orderings = new ArrayList<>();

  private TokenPassing(TeamTimeline timeline, int capacity) {
    this.timeline = timeline;
    free.addAll(Collections.nCopies(capacity, new Token(NOBODY, NOBODY, 0, false)));
  }

  /** The orderings that keep the resource; none can if lockstep itself overuses it. */
  static Optional<List<Ordering>> order(TeamTimeline timeline, int capacity, List<Change> changes) {
    List<Change> sorted = new ArrayList<>(changes);
    sorted.sort(Comparator.comparingInt(Change::time).thenComparing(Change::takes));
    int used = 0;
    for (Change change : sorted) {
      used += change.takes() ? 1 : -1;
      if (used > capacity) {
        return Optional.empty();
      }
    }
    return Optional.of(new TokenPassing(timeline, capacity).pass(sorted));
  }

  private List<Ordering> pass(List<Change> changes) {
    List<Change> cycle =
        changes.stream().filter(change -> change.time() > timeline.prefix()).toList();
    play(
        changes.subList(0, changes.size() - cycle.size()),
        (taker, token) -> order(taker, token, false));
    List<Token> afterPrefix = new ArrayList<>(free);

    // A dry run shows who holds which token at the seam.
    play(cycle, (taker, token) -> {});
    free.replaceAll(this::carry);
    List<Change> acrossSeam = new ArrayList<>();
    play(
        cycle,
        (taker, token) -> {
          if (token.carried()) {
            acrossSeam.add(taker);
          } else {
            order(taker, token, true);
          }
        });

    // These takers are served by the prefix in the first cycle, and by the cycle before ever after.
    free.removeIf(Token::carried);
    free.replaceAll(this::carry);
    for (Change taker : acrossSeam) {
      order(taker, take(free, taker), true);
      order(taker, take(afterPrefix, taker), false);
    }
    return orderings;
  }

  private void play(List<Change> changes, BiConsumer<Change, Token> onTaking) {
    for (Change change : changes) {
      if (change.takes()) {
        Token token = take(free, change);
        onTaking.accept(change, token);
        if (change.reserves()) {
          reserved.add(token);
        }
      } else {
        int user = change.reserves() ? reserved.remove().user() : change.robot();
        free.add(new Token(user, change.robot(), change.time(), false));
      }
    }
  }

  /** The taker's own token, or else the one that has been free for the longest. */
  private static Token take(List<Token> tokens, Change taker) {
    for (int index = 0; index < tokens.size(); index++) {
      if (tokens.get(index).user() == taker.robot()) {
        return tokens.remove(index);
      }
    }
    return tokens.remove(0);
  }

  private Token carry(Token token) {
    return new Token(token.user(), token.giver(), token.time() - timeline.cycle(), true);
  }

  private void order(Change taker, Token token, boolean repeats) {
    Ordering ordering =
        new Ordering(taker.robot(), taker.time(), token.giver(), token.time(), repeats);
    if (!ordering.isTrivial()) {
      orderings.add(ordering);
    }
  }
}
