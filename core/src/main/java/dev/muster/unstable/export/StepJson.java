package dev.muster.unstable.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.muster.plan.Hold;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.plan.Waypoint;
import dev.muster.unstable.text.Numbers;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A step as plan files and exports write it. */
public final class StepJson {
  private StepJson() {}

  /** An object to which more keys can be added. */
  public static StringJoiner fields(Step step) {
    StringJoiner fields = new StringJoiner(", ", "{", "}");
    step.vertex().ifPresent(vertex -> fields.add("\"at\": " + quote(vertex)));
    if (step.position() instanceof Position.Between edge) {
      fields.add("\"between\": " + list(List.of(edge.from(), edge.to()), StepJson::quote));
      fields.add("\"elapsed\": " + Numbers.exact(edge.elapsed()));
    }
    fields.add("\"duration\": " + Numbers.exact(step.duration()));
    if (step.slack() > 0) {
      fields.add("\"slack\": " + Numbers.exact(step.slack()));
    }
    if (step.taskRobots() > 0) {
      fields.add("\"taskRobots\": " + step.taskRobots());
    }
    if (!step.control().isEmpty()) {
      fields.add("\"control\": " + quote(step.control()));
    }
    if (!step.waits().isEmpty()) {
      fields.add("\"wait\": " + list(step.waits(), StepJson::await));
    }
    if (!step.holds().isEmpty()) {
      fields.add("\"hold\": " + list(step.holds(), StepJson::hold));
    }
    if (!step.path().isEmpty()) {
      fields.add("\"path\": " + list(step.path(), StepJson::waypoint));
    }
    return fields;
  }

  static String await(Wait wait) {
    return "{\"robot\": " + quote(wait.robot()) + ", \"offset\": " + wait.offset() + "}";
  }

  private static String hold(Hold hold) {
    return "{\"at\": "
        + Numbers.exact(hold.at())
        + ", \"robot\": "
        + quote(hold.robot())
        + ", \"offset\": "
        + hold.offset()
        + ", \"past\": "
        + Numbers.exact(hold.past())
        + "}";
  }

  private static String waypoint(Waypoint corner) {
    return list(List.of(corner.progress(), corner.point().x(), corner.point().y()), Numbers::exact);
  }

  static <T> String list(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(", ", "[", "]"));
  }

  public static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
