package dev.muster.planner.internal.continuous;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.text.Numbers;
import java.util.stream.IntStream;

/** The mixed-integer program (34): a Boolean chooses each way in which a condition can be met. */
final class ExactEncoding implements Encoding<Trajectories> {
  private static final long MOST_PAIRS_OF_MOVES = 200_000;

  private final Crew crew;
  private final boolean startsAreGiven;
  private final Deadline deadline;

  /** Unless their starts are given, the robots may begin in any state. */
  ExactEncoding(Crew crew, boolean startsAreGiven, Deadline deadline) {
    this.startsAreGiven = startsAreGiven;
    this.crew = crew;
    this.deadline = deadline;
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofRobots(crew.scenario(), loop, crew.tau());
  }

  @Override
  public Motion<Trajectories> write(Model model, LoopChoice loop) {
    requireModestSize(loop.horizon());
    int[] loopStarts = IntStream.range(0, loop.horizon()).map(loop::startsAt).toArray();
    MotionVariables motion =
        new MotionVariables(
            model, crew, loopStarts, MotionVariables.Corridor.WIDE_OPEN, startsAreGiven);
    Geometry geometry = new Geometry(model, crew, motion);
    geometry.forEachSafetyCondition(deadline, condition -> impose(model, Model.TRUE, condition));
    return new Motion<>() {
      @Override
      public int literal(Fact fact) {
        return implying(model, geometry.shows((Fact.Shows) fact));
      }

      @Override
      public Trajectories read(Solution solution, Lasso lasso) {
        return motion.read(solution, lasso);
      }
    };
  }

  private void requireModestSize(int horizon) {
    long pairs = crew.size() * (crew.size() - 1L) / 2 * horizon * (2 * crew.tau() + 1);
    if (crew.scenario().avoidsCollisions() && pairs > MOST_PAIRS_OF_MOVES) {
      throw new LimitException(
          "The mixed-integer model would have to keep %s pairs of moves apart, which is too many. Lower planner.horizon or planner.tau, or use fewer robots."
              .formatted(Numbers.grouped(pairs)));
    }
  }

  private static int implying(Model model, Condition condition) {
    if (condition.equals(Condition.ALWAYS) || condition.equals(Condition.NEVER)) {
      return condition.equals(Condition.ALWAYS) ? Model.TRUE : Model.FALSE;
    }
    int literal = model.bool();
    impose(model, literal, condition);
    return literal;
  }

  private static void impose(Model model, int literal, Condition condition) {
    if (condition instanceof Condition.Inequality inequality) {
      model.atMostIf(literal, 0, inequality.sum());
    } else if (condition instanceof Condition.All all) {
      all.parts().forEach(part -> impose(model, literal, part));
    } else if (condition instanceof Condition.Any any) {
      model.clauseIf(
          literal, any.parts().stream().mapToInt(part -> implying(model, part)).toArray());
    }
  }
}
