package dev.muster.unstable.solution;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads solutions that are rows of places in parentheses. LaCAM and PIBT write a row for each time,
 * {@code 3:(x,y),(x,y),}. EECBS, MAPF-LNS2 and SMART write one for each agent, {@code Agent 3:
 * (row,column)->(row,column)->}, where a third number is the time.
 */
final class RowReader {
  private static final Pattern ROW =
      Pattern.compile("(agent[ \\t_]*+)?(\\d{1,9})[ \\t]*+:", Pattern.CASE_INSENSITIVE);
  private static final Pattern FIRST_ROW =
      Pattern.compile(
          "^[ \\t]*+(?:(?:agent[ \\t_]*+)?\\d++[ \\t]*+:[ \\t]*+\\(|solved=)",
          Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  private static final Pattern CELL =
      Pattern.compile(
          "\\s*+(-?\\d{1,9})(?:\\.0*+)?\\s*+,\\s*+(-?\\d{1,9})(?:\\.0*+)?\\s*+"
              + "(?:,\\s*+(-?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?)\\s*+)?");
  private static final String SEPARATORS = " \t,;->";
  private static final String GOALS = "goals=";

  /** What stands between two parentheses. The time is NaN if it has none. */
  private record Entry(String place, double time) {}

  private final Source source;
  private final String text;
  private final List<AgentPath> byTime = new ArrayList<>();
  private final SortedMap<Integer, AgentPath> byAgent = new TreeMap<>();
  private final List<String> goals = new ArrayList<>();

  /** A large solution names few places many times. */
  private final Map<String, Entry> entries = new HashMap<>();

  private Optional<Axes> declared = Optional.empty();
  private int timeRows;
  private int firstTime;
  private int goalsAt;
  private boolean hasTimes;

  private RowReader(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static boolean recognizes(String text) {
    return FIRST_ROW.matcher(text).find();
  }

  static SolverOutput read(Source source) {
    return new RowReader(source).solution();
  }

  /** Whether a vertex's name comes back unchanged from between parentheses. */
  static boolean canRead(String name) {
    return closing("(" + name + ")", 0, name.length() + 2) == name.length() + 1
        && entry(name).place().equals(name);
  }

  private SolverOutput solution() {
    for (int start = 0; start < text.length(); ) {
      int lineBreak = text.indexOf('\n', start);
      int end = lineBreak < 0 ? text.length() : lineBreak;
      while (start < end && Character.isWhitespace(text.charAt(start))) {
        start++;
      }
      line(start, end);
      start = end + 1;
    }
    List<AgentPath> paths = byAgent.isEmpty() ? byTime : List.copyOf(byAgent.values());
    if (!goals.isEmpty() && !paths.isEmpty() && goals.size() != paths.size()) {
      throw source.error(
          goalsAt,
          GOALS.length(),
          "there are "
              + Words.count(goals.size(), "goal")
              + " for "
              + Words.count(paths.size(), "agent"),
          "Give each agent one, or remove this line.");
    }
    return new SolverOutput(
        source, paths, declared.map(List::of).orElseGet(this::usualAxes), goals, false);
  }

  private List<Axes> usualAxes() {
    if (byAgent.isEmpty()) {
      return List.of(Axes.XY);
    }
    return hasTimes ? List.of(Axes.XY, Axes.ROW_COLUMN) : List.of(Axes.ROW_COLUMN, Axes.XY);
  }

  private void line(int start, int end) {
    Matcher row = ROW.matcher(text).region(start, end);
    if (row.lookingAt()) {
      boolean isAgent = row.group(1) != null;
      if (isAgent ? timeRows > 0 : !byAgent.isEmpty()) {
        throw source.error(
            start,
            row.end() - start,
            "the file has both rows for agents and rows for times",
            "Keep one solution in a file.");
      }
      if (isAgent) {
        agentRow(Integer.parseInt(row.group(2)), start, row.end(), end);
      } else {
        timeRow(Integer.parseInt(row.group(2)), start, row.end(), end);
      }
      return;
    }
    String line = text.substring(start, end).strip();
    if (line.startsWith("#")) {
      declared = Axes.declaredBy(line).or(() -> declared);
    } else if (line.startsWith(GOALS)) {
      goalsAt = start;
      goals.clear();
      scan(start + GOALS.length(), end, (entry, at) -> goals.add(entry.place()));
    } else if (!line.contains("=") && (line.contains(")->") || line.contains("),"))) {
      // Other lines are statistics, but to skip this one would lose a part of a path.
      throw source.error(
          start,
          end - start,
          "these places belong to no row",
          "Keep each row on one line, which begins like \"Agent 3:\", or like \"3:\" for a time.");
    }
  }

  private void agentRow(int number, int start, int from, int end) {
    AgentPath path = path(number);
    if (byAgent.putIfAbsent(number, path) != null) {
      throw source.error(
          start, from - start, "agent " + number + " has two rows", "Keep one solution in a file.");
    }
    scan(
        from,
        end,
        (entry, at) -> {
          boolean isTimed = !Double.isNaN(entry.time());
          if (isTimed != hasTimes && (byAgent.size() > 1 || path.size() > 0)) {
            throw new BadInputException(
                new Problem(
                    locate(at), "", "only some places have a time", "Give it to all or none."));
          }
          hasTimes = isTimed;
          path.add(entry.place(), isTimed ? entry.time() : path.size(), at);
        });
    if (path.size() == 0) {
      throw source.error(
          start,
          from - start,
          "agent " + number + " has no path",
          "Check that the solver found a solution. An agent that never moves has its start.");
    }
  }

  private void timeRow(int time, int start, int from, int end) {
    if (timeRows == 0) {
      firstTime = time;
    }
    if (time != firstTime + timeRows) {
      throw source.error(
          start,
          from - start,
          "the row for time " + (firstTime + timeRows) + " should come here",
          "Give one row for each time, in order.");
    }
    int[] count = {0};
    scan(
        from,
        end,
        (entry, at) -> {
          if (timeRows == 0) {
            byTime.add(path(count[0]));
          }
          if (count[0] < byTime.size()) {
            byTime.get(count[0]).add(entry.place(), timeRows, at);
          }
          count[0]++;
        });
    if (count[0] != byTime.size()) {
      throw source.error(
          start,
          from - start,
          "this row has " + Words.count(count[0], "place") + ", and the first has " + byTime.size(),
          "Give every agent a place at every time. Was the file cut short?");
    }
    timeRows++;
  }

  private AgentPath path(int number) {
    return new AgentPath(AgentPath.nameOf(number), this::locate);
  }

  private Location locate(int at) {
    return source.locate(at, text.indexOf(')', at) + 1 - at);
  }

  private void scan(int from, int end, ObjIntConsumer<Entry> sink) {
    for (int at = from; at < end && text.charAt(at) != '#'; at++) {
      if (SEPARATORS.indexOf(text.charAt(at)) < 0) {
        int close = text.charAt(at) == '(' ? closing(text, at, end) : -1;
        if (close < 0) {
          throw source.error(
              at,
              end - at,
              "expected a place in parentheses",
              "Write it like (3,4). Was the file cut short?");
        }
        sink.accept(entries.computeIfAbsent(text.substring(at + 1, close), RowReader::entry), at);
        at = close;
      }
    }
  }

  /** The name of a vertex may hold parentheses of its own. */
  private static int closing(String text, int open, int end) {
    int depth = 0;
    for (int at = open; at < end; at++) {
      if (text.charAt(at) == '(') {
        depth++;
      } else if (text.charAt(at) == ')' && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private static Entry entry(String written) {
    Matcher cell = CELL.matcher(written);
    if (!cell.matches()) {
      return new Entry(written.strip(), Double.NaN);
    }
    return new Entry(
        Grid.cellName(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2))),
        cell.group(3) == null ? Double.NaN : Double.parseDouble(cell.group(3)));
  }
}
