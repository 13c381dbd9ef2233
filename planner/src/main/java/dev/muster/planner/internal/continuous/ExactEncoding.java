package dev.muster.planner.internal.continuous;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planning.Deadline;
import dev.muster.unstable.text.Numbers;

/**
 * The mixed-integer program (34): a Boolean chooses each way in which a condition can be met.
 * Unless their starts are given, the robots may begin in any state.
 */
record ExactEncoding(ContinuousTeam team, boolean startsAreGiven, Deadline deadline)
    implements Encoding<Trajectories> {
  private static final long MOST_PAIRS_OF_MOVES = 200_000;

  @Override
  public boolean refutesOpenly() {
    return false;
  }

  @Override
  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofRobots(team.scenario(), loop, team.tau());
  }

  @Override
  public Motion<Trajectories> write(Model model, LoopChoice loop) {
    requireModestSize(loop.horizon());
    MotionVariables motion =
        new MotionVariables(model, team, loop, MotionVariables.Corridor.WIDE_OPEN, startsAreGiven);
    SpatialConditions geometry = new SpatialConditions(model, team, motion);
    geometry.forEachSafetyCondition(deadline, condition -> impose(model, Model.TRUE, condition));
    return new Motion<>(fact -> implying(model, geometry.shows((Fact.Shows) fact)), motion::read);
  }

  private void requireModestSize(int horizon) {
    long pairs = team.size() * (team.size() - 1L) / 2 * horizon * (2 * team.tau() + 1);
    if (team.scenario().avoidsCollisions() && pairs > MOST_PAIRS_OF_MOVES) {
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
