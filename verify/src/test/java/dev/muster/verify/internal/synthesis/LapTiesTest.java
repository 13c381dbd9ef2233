package dev.muster.verify.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.testkit.RandomTeams;
import dev.muster.unstable.execution.TeamTimeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LapTiesTest {
  @Test
  void manyHostsStayTiedToEveryoneByLinearlyManyWaits() {
    Random random = new Random(2);
    int robots = 30;
    for (int trial = 0; trial < 20; trial++) {
      Plan bare =
          RandomTeams.plan(
              RandomTeams.scenario(robots, 4), random.nextInt(9), 1 + random.nextInt(5), random);
      TeamTimeline timeline = TeamTimeline.of(bare);
      int counter = timeline.prefix() - random.nextInt(2 * timeline.period());
      List<LapTies.Tie> ties = new ArrayList<>();
      List<Ordering> meant = new ArrayList<>();
      for (int host = 0; host < robots; host++) {
        int time = timeline.prefix() + random.nextInt(timeline.cycle());
        ties.add(new LapTies.Tie(host, time, counter));
        for (int other = 0; other < robots; other++) {
          meant.add(new Ordering(host, time, other, counter, true));
        }
      }
      List<Ordering> found = LapTies.orderings(ties, robots, timeline);
      assertThat(found).hasSizeLessThan(4 * robots).allMatch(ordering -> ordering.offset() <= 0);
      WaitGraph waits = WaitGraph.enforcing(timeline.writeOut(bare, bare::stepAt), found);
      assertThat(waits.notImplied(meant, timeline.cycle(), () -> {})).isEmpty();
    }
  }
}
