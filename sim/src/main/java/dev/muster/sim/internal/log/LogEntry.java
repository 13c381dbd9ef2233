package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.world.Point;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row whose fields have been read. Its times are still the log's own.
 *
 * @param robot its index; −1 at the end
 * @param step in a log of commits
 * @param share of the way from that step, in a progress row
 * @param place in a log of positions; empty for a robot that is at none
 */
record LogEntry(
    Location line,
    Kind kind,
    BigDecimal time,
    int robot,
    long step,
    double share,
    String place,
    @Nullable Point pose,
    @Nullable BigDecimal arrived) {
  enum Kind {
    /** A step or a place. */
    ARRIVAL,
    /** A share of the way from one step to the next. */
    PROGRESS,
    /** A sample of where the robot is, which need not be an arrival. */
    POSE,
    FAILED,
    DEADLOCKED,
    END
  }

  BadInputException error(String cause, String advice) {
    return LogRow.error(line, cause, advice);
  }
}
