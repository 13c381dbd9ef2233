package dev.muster.gui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.PlannedStrategy;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.unstable.model.TeamModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordingTest {
  @Test
  void aRunOnScreenIsThatRunOfTheCampaign() {
    Programme programme = Shows.random(1, 0.2);
    for (String strategy : programme.strategies()) {
      PlannedStrategy planned = programme.preparation().apply(strategy).strategy();
      List<RunResult> campaign = new ArrayList<>();
      new Campaign(programme.scenario(), List.of(planned)).run(1, 12, 2, campaign::addAll);
      for (int run : new int[] {12, 1, 7}) {
        assertThat(Shows.record(programme, strategy, run).trace().result())
            .isEqualTo(campaign.get(run - 1));
      }
    }
  }

  @Test
  void everyMomentShowsWhatTheLiveModelHadThen() {
    int waits = 0;
    for (int seed = 0; seed < 15; seed++) {
      Programme programme = Shows.random(seed, 0.2);
      for (String strategy : programme.strategies()) {
        Recording recording = Shows.record(programme, strategy, seed + 1);
        TeamModel model = new TeamModel(programme.preparation().apply(strategy), null);
        model.chooseRun(seed + 1);
        model.start();
        while (!model.isOver() && model.schedule.step(model)) {
          waits += compare(recording.at(model.schedule.getTime()), model);
        }
      }
    }
    assertThat(waits).isGreaterThan(1000);
  }

  private static int compare(Moment moment, TeamModel model) {
    int waits = 0;
    for (int requirement = 0; requirement < 2; requirement++) {
      assertThat(moment.recording().verdict(requirement, moment.time()))
          .isEqualTo(model.verdict(requirement));
      assertThat(moment.recording().readings(requirement, moment.time()))
          .isEqualTo(model.readings(requirement));
    }
    for (Pose pose : moment.poses()) {
      int[] awaited = model.awaitedBy(pose.robot()).toArray();
      assertThat(moment.awaitedBy(pose.robot()).toArray()).containsExactlyInAnyOrder(awaited);
      assertThat(moment.counter(pose.robot())).isEqualTo(model.counters().of(pose.robot()));
      assertThat(moment.anchorTime()).isEqualTo(model.counters().anchorTime());
      assertThat(moment.spread()).isEqualTo(model.counters().spread());
      waits += awaited.length;
    }
    assertThat(moment.poses()).hasSize(model.counters().present());
    return waits;
  }

  @Test
  void theNextFaultyRunIsTheCampaignsNextThatIsNotOk() {
    Programme programme = Shows.random(4, 0.3);
    Studio studio = new Studio(programme);
    int found = studio.nextFaultyRun(new Selection(List.of("FREE"), 3), () -> true).orElseThrow();
    assertThat(IntStream.rangeClosed(4, found))
        .filteredOn(run -> !Shows.record(programme, "FREE", run).faults().isEmpty())
        .containsExactly(found);
    assertThat(
            new Studio(Shows.race())
                .nextFaultyRun(new Selection(List.of("LOCKSTEP"), 1), () -> true))
        .isEmpty();
  }

  @Test
  void theHeadlineNamesAFaultFromTheMomentItHappens() {
    Recording free = Shows.record(Shows.race(), "FREE", 1);
    assertThat(Headline.of(free.at(2.9)).text()).isEqualTo("No fault so far.");
    assertThat(Headline.of(free.at(3)).text()).contains("At time 3", "inspect-first is violated");
  }
}
