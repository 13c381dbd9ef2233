package dev.muster.unstable.solution;

import dev.muster.internal.document.Documents;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the output of the League of Robot Runners' start kit: each robot's row, column and heading,
 * and its actions. Until 2024 these are letters, one for each step. Since 2026 they are runs of
 * ticks, as in {@code [(0,3,4,0,0):(F 20,W 3)]}, and an action takes {@code agentMaxCounter} ticks.
 */
final class LeagueReader {
  private static final Pattern KEY = Pattern.compile("\"(?:actualPaths|actionModel)\"\\s*+:");

  /** An action, or what stands between two. A segment's snapshot only repeats the start. */
  private static final Pattern TOKEN =
      Pattern.compile("([FRCWT])(?: (\\d{1,9}))?|\\[\\([-\\d, ]*+\\):\\(|\\)]|[, ]");

  /** Clockwise. */
  private static final List<String> HEADINGS = List.of("E", "S", "W", "N");

  private static final int[] ROW_CHANGE = {0, 1, 0, -1};
  private static final int[] COLUMN_CHANGE = {1, 0, -1, 0};

  private final Value actions;
  private final int ticksPerAction;
  private final AgentPath path;
  private int row;
  private int column;
  private int heading;
  private long tick;
  private long ticksDone;
  private char begun;

  private LeagueReader(int number, Value start, Value actions, int ticksPerAction) {
    // The kit writes the heading south as "S", "W".
    List<Value> pose = start.items(3, 4, "[row, column, heading]");
    this.row = pose.get(0).wholeNumber(0, InputLimits.CELLS);
    this.column = pose.get(1).wholeNumber(0, InputLimits.CELLS);
    this.heading = HEADINGS.indexOf(pose.get(2).choice(HEADINGS));
    this.actions = actions;
    this.ticksPerAction = ticksPerAction;
    this.path =
        new AgentPath(
            AgentPath.nameOf(number),
            at -> at < 0 ? start.location() : actions.locateInside(at, 1));
  }

  static boolean recognizes(String text) {
    return KEY.matcher(text).find();
  }

  static SolverOutput read(Source source) {
    return Problems.gather(
        problems -> {
          Value root = Documents.json(source, problems);
          Map<String, Value> keys = root.entries();
          Value starts = keys.get("start");
          Value actual = keys.get("actualPaths");
          if (starts == null || actual == null) {
            throw root.error(
                "this output has no \"start\" or no \"actualPaths\"",
                "Run the start kit with --outputScreen 1 or 2.");
          }
          if (starts.items().size() != actual.items().size()) {
            throw actual.error(
                "there are "
                    + Words.count(actual.items().size(), "path")
                    + " for "
                    + Words.count(starts.items().size(), "start"),
                "Give each robot one of both.");
          }
          int ticks =
              Optional.ofNullable(keys.get("agentMaxCounter"))
                  .map(value -> value.wholeNumber(1, InputLimits.JSON_ITEMS))
                  .orElse(1);
          List<AgentPath> paths = new ArrayList<>();
          for (Value start : starts.items()) {
            paths.add(
                new LeagueReader(paths.size(), start, actual.items().get(paths.size()), ticks)
                    .follow());
          }
          return new SolverOutput(source, paths, List.of(Axes.XY), List.of(), true);
        });
  }

  private AgentPath follow() {
    path.add(Grid.cellName(column, row), 0, -1);
    String text = actions.text();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw actions.errorInside(
            at, 1, "this is not an action", "The actions are F, R, C, W and T, between commas.");
      }
      if (token.group(1) != null) {
        act(text.charAt(at), token.group(2) == null ? 1 : Integer.parseInt(token.group(2)), at);
      }
    }
    return path;
  }

  private void act(char action, long ticks, int at) {
    if (action == 'W' || action == 'T') {
      tick += ticks;
      return;
    }
    for (long left = ticks; left > 0; ) {
      // An action that has begun can be paused, but not changed.
      begun = ticksDone == 0 ? action : begun;
      long spent = Math.min(left, ticksPerAction - ticksDone);
      left -= spent;
      tick += spent;
      ticksDone = (ticksDone + spent) % ticksPerAction;
      if (ticksDone == 0) {
        finish(at);
      }
    }
  }

  private void finish(int at) {
    if (begun == 'F') {
      row += ROW_CHANGE[heading];
      column += COLUMN_CHANGE[heading];
    } else {
      heading = Math.floorMod(heading + (begun == 'R' ? 1 : -1), HEADINGS.size());
    }
    path.add(Grid.cellName(column, row), (double) tick / ticksPerAction, at);
  }
}
