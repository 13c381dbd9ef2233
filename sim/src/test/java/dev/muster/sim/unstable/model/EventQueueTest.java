package dev.muster.sim.unstable.model;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class EventQueueTest {
  @Test
  void givesTheAgentsOfEachTimeInTheOrderOfASortedMap() {
    Random random = new Random(1);
    EventQueue queue = new EventQueue();
    for (int trial = 0; trial < 30; trial++) {
      queue.clear();
      TreeMap<Double, List<Integer>> expected = new TreeMap<>();
      double now = 0;
      for (int agent = 0; agent < 1000; agent++) {
        double time =
            switch (random.nextInt(5)) {
              case 0 -> now;
              case 1 -> Math.nextUp(now);
              case 2 -> Math.ceil(now) + random.nextInt(3);
              default ->
                  now + Math.scalb(random.nextDouble(), random.nextInt(1 + 2 * trial) - trial);
            };
        queue.add(time, agent);
        expected.computeIfAbsent(time, key -> new ArrayList<>()).add(agent);
        while (!expected.isEmpty() && random.nextInt(3) == 0) {
          now = expected.firstKey();
          assertThat(queue.firstTime()).isEqualTo(now);
          IntArrayList due = new IntArrayList();
          queue.takeFirst(due);
          due.sort(null);
          assertThat(List.copyOf(due)).isEqualTo(expected.remove(now));
        }
        assertThat(queue.isEmpty()).isEqualTo(expected.isEmpty());
      }
    }
  }
}
