package dev.muster.gui.internal;

import java.util.List;

/**
 * What to watch.
 *
 * @param strategies one, or two to show side by side with the same random delays
 * @param run counted from 1
 */
public record Selection(List<String> strategies, int run) {
  public Selection {
    strategies = List.copyOf(strategies);
  }
}
