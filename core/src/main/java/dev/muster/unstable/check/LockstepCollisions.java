package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Finds two robots that hold one vertex, or pass each other on an edge, in lockstep. Visits at
 * steps i and j that recur every a and b steps coincide at some time exactly when i and j are
 * congruent modulo gcd(a, b), so the routes are never unrolled.
 */
final class LockstepCollisions {
  /** In the prefix a visit does not recur, and its cycle is 0. */
  private record Visit(int robot, int step, int cycle) {}

  private record Way(String from, String to) {}

  private record Meeting(int robot, int other, long step) {}

  private final Plan plan;
  private final Map<String, List<Visit>> atVertex = new LinkedHashMap<>();
  private final Map<Way, List<Visit>> onWay = new LinkedHashMap<>();
  private long firstStep = Long.MAX_VALUE;
  private Optional<String> first = Optional.empty();

  private LockstepCollisions(Plan plan) {
    this.plan = plan;
  }

  /** A sentence on one collision, the earliest of those that the search comes across. */
  static Optional<String> first(Plan plan) {
    LockstepCollisions search = new LockstepCollisions(plan);
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      search.enterVisits(robot);
    }
    search.atVertex.forEach(
        (vertex, visits) -> search.look(visits, visits, "are both at " + vertex));
    search.onWay.forEach(
        (way, visits) ->
            search.look(
                visits,
                search.onWay.getOrDefault(new Way(way.to(), way.from()), List.of()),
                "swap places between " + way.from() + " and " + way.to()));
    return search.first;
  }

  private void enterVisits(int robot) {
    List<Step> steps = plan.routes().get(robot).steps();
    Lasso lasso = new Lasso(plan.prefix(), steps.size());
    for (int index = 0; index < steps.size(); index++) {
      Visit visit = new Visit(robot, index, index < plan.prefix() ? 0 : lasso.cycleLength());
      Step step = steps.get(index);
      step.vertex()
          .ifPresent(
              vertex -> atVertex.computeIfAbsent(vertex, unused -> new ArrayList<>()).add(visit));
      Way way =
          new Way(
              GraphMoves.origin(step.position()),
              GraphMoves.target(steps.get(lasso.next(index)).position()));
      if (!way.from().equals(way.to())) {
        onWay.computeIfAbsent(way, unused -> new ArrayList<>()).add(visit);
      }
    }
  }

  private void look(List<Visit> these, List<Visit> those, String what) {
    Collection<List<Visit>> thoseByCycle = byCycle(those);
    for (List<Visit> some : byCycle(these)) {
      for (List<Visit> others : thoseByCycle) {
        meeting(some, others).ifPresent(meeting -> note(meeting, what));
      }
    }
  }

  private static Collection<List<Visit>> byCycle(List<Visit> visits) {
    Map<Integer, List<Visit>> byCycle = new TreeMap<>();
    for (Visit visit : visits) {
      byCycle.computeIfAbsent(visit.cycle(), unused -> new ArrayList<>()).add(visit);
    }
    return byCycle.values();
  }

  /** All visits of one list have the same cycle. */
  private static Optional<Meeting> meeting(List<Visit> some, List<Visit> others) {
    int cycle = some.get(0).cycle();
    int otherCycle = others.get(0).cycle();
    if ((cycle == 0) != (otherCycle == 0)) {
      return Optional.empty();
    }
    int modulus = cycle == 0 ? Integer.MAX_VALUE : ArithmeticUtils.gcd(cycle, otherCycle);
    Map<Integer, Visit> byResidue = new HashMap<>();
    some.forEach(visit -> byResidue.putIfAbsent(visit.step() % modulus, visit));
    for (Visit other : others) {
      Visit visit = byResidue.get(other.step() % modulus);
      if (visit != null && visit.robot() != other.robot()) {
        long step = visit.step();
        while (cycle > 0 && (step - other.step()) % otherCycle != 0) {
          step += cycle;
        }
        return Optional.of(
            new Meeting(
                Math.min(visit.robot(), other.robot()),
                Math.max(visit.robot(), other.robot()),
                step));
      }
    }
    return Optional.empty();
  }

  private void note(Meeting meeting, String what) {
    if (meeting.step() < firstStep) {
      firstStep = meeting.step();
      String pair = name(meeting.robot()) + " and " + name(meeting.other());
      first = Optional.of("At step " + firstStep + ", " + pair + " " + what + ".");
    }
  }

  private String name(int robot) {
    return plan.routes().get(robot).robot();
  }
}
