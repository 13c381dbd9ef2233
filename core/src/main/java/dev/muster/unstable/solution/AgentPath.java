package dev.muster.unstable.solution;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Numbers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One agent's places in a solver's file, each with its time and with where it is written. */
final class AgentPath {
  private final String name;
  private final IntFunction<Location> locator;
  private final List<String> places = new ArrayList<>();
  private final DoubleArrayList times = new DoubleArrayList();
  private final IntArrayList marks = new IntArrayList();

  /**
   * @param locator finds the text of an entry from its mark
   */
  AgentPath(String name, IntFunction<Location> locator) {
    this.name = name;
    this.locator = locator;
  }

  /** The name of an agent that the file only numbers. */
  static String nameOf(int number) {
    return "agent" + number;
  }

  String name() {
    return name;
  }

  /** The agent reaches the place at this time, and has stayed at its last one until it set out. */
  void add(String place, double time, int mark) {
    places.add(place);
    times.add(time);
    marks.add(mark);
    int entry = size() - 1;
    if (!(time >= 0 && time < InputLimits.JSON_ITEMS)) {
      throw error(
          entry,
          "the time is not between 0 and " + Numbers.grouped(InputLimits.JSON_ITEMS),
          "Count time in steps, from 0.");
    }
    if (entry > 0
        && time <= time(entry - 1)
        && (time < time(entry - 1) || !place.equals(place(entry - 1)))) {
      throw error(
          entry,
          "%s is here at time %s, which is not after its last place, at %s"
              .formatted(name, Numbers.exact(time), Numbers.exact(time(entry - 1))),
          "List each agent's places in the order of time.");
    }
  }

  int size() {
    return places.size();
  }

  String place(int entry) {
    return places.get(entry);
  }

  double time(int entry) {
    return times.getDouble(entry);
  }

  BadInputException error(int entry, String cause, String advice) {
    return new BadInputException(
        new Problem(locator.apply(marks.getInt(entry)), "", cause, advice));
  }
}
