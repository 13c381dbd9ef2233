package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes each wait that the remaining ones imply in every lap: a transitive reduction, of a graph
 * that repeats and may have rings. Each robot's waits are taken in the order in which it meets
 * them, and tested against the {@link KnownProgress} of those before. A wait costs what lies
 * between it and the commit that it awaits, so the whole is linear in the plan where traffic is
 * local.
 */
final class WaitPruning {
  private final WaitGraph graph;
  private final int cycle;

  /** One for each lap in which some wait has to be tested. */
  private final List<KnownProgress> laps = new ArrayList<>();

  private final KnownProgress scratch;

  private WaitPruning(WaitGraph graph, int cycle) {
    this.graph = graph;
    this.cycle = cycle * graph.grain();
    scratch = new KnownProgress(graph);
  }

  /** All routes must have the given cycle. */
  static Plan prune(WaitGraph graph, int cycle, Runnable checkDeadline) {
    WaitPruning pruning = new WaitPruning(graph, cycle);
    for (int robot = 0; robot < graph.robots(); robot++) {
      checkDeadline.run();
      pruning.laps.forEach(KnownProgress::forget);
      int[] slots = graph.row(robot).slots;
      for (int first = 0, end = 0; first < slots.length; first = end) {
        while (end < slots.length && slots[end] == slots[first]) {
          end++;
        }
        pruning.pruneSlot(robot, first, end);
      }
    }
    return graph.toPlan();
  }

  /** The waits of one slot come latest target first, since those may imply the others. */
  private void pruneSlot(int robot, int first, int end) {
    WaitGraph.Row row = graph.row(robot);
    int mostLaps = lapsOf(row, end - 1);
    for (int lap = 0; lap < mostLaps; lap++) {
      if (lap == laps.size()) {
        laps.add(new KnownProgress(graph));
      }
      laps.get(lap).advance(robot, row.slots[first] - 1 + lap * cycle);
    }
    for (int wait = first; wait < end; wait++) {
      boolean isImplied = true;
      for (int lap = lapsOf(row, wait) - 1; lap >= 0 && isImplied; lap--) {
        isImplied = laps.get(lap).includes(row.others[wait], row.targets[wait] + lap * cycle);
      }
      row.removed[wait] = isImplied;
      for (int lap = 0; lap < mostLaps && !isImplied; lap++) {
        laps.get(lap).assume(row.others[wait], row.targets[wait] + lap * cycle);
      }
    }
    pruneTies(robot, first, end);
  }

  /** Among waits for the same step, one that was tested later may imply an earlier one. */
  private void pruneTies(int robot, int first, int end) {
    WaitGraph.Row row = graph.row(robot);
    int suspectStep = Integer.MIN_VALUE;
    for (int wait = end - 1; wait >= first; wait--) {
      int step = Math.floorDiv(row.targets[wait], graph.grain());
      if (!row.removed[wait] && step == suspectStep) {
        row.removed[wait] = isImpliedByRest(robot, wait, first, end);
      }
      if (wait > first && !row.removed[wait] && leadsOnWithinStep(row, wait)) {
        suspectStep = step;
      }
    }
  }

  /**
   * Whether the awaited robot has, in some lap, to wait for the very step in which it is awaited.
   */
  private boolean leadsOnWithinStep(WaitGraph.Row row, int wait) {
    WaitGraph.Row its = graph.row(row.others[wait]);
    for (int lap = 0; lap < lapsOf(row, wait); lap++) {
      int slot = its.route.positionOf(Math.max(0, row.targets[wait] + lap * cycle));
      int start = slot / graph.grain() * graph.grain();
      for (int next = its.lastUpTo(slot, graph.grain());
          next >= 0 && its.slots[next] >= start;
          next--) {
        if (!its.removed[next] && its.targets[next] >= start) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isImpliedByRest(int robot, int wait, int first, int end) {
    WaitGraph.Row row = graph.row(robot);
    for (int lap = 0; lap < lapsOf(row, wait); lap++) {
      scratch.forget();
      scratch.advance(robot, row.slots[wait] - 1 + lap * cycle);
      for (int other = first; other < end; other++) {
        if (other != wait && !row.removed[other]) {
          scratch.assume(row.others[other], row.targets[other] + lap * cycle);
        }
      }
      if (!scratch.includes(row.others[wait], row.targets[wait] + lap * cycle)) {
        return false;
      }
    }
    return true;
  }

  /** In how many laps a wait differs. Once its target has left the prefix, they are all alike. */
  private int lapsOf(WaitGraph.Row row, int wait) {
    int count = 1;
    while (row.slots[wait] >= row.route.prefix()
        && !graph.isSteady(row.targets[wait] + (count - 1) * cycle)) {
      count++;
    }
    return count;
  }
}
