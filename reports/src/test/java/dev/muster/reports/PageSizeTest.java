package dev.muster.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.results.Results;
import dev.muster.sim.Campaign;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PageSizeTest {
  private static final int TWO_MEGABYTES = 2_000_000;

  private static String page(Campaign campaign) {
    String page = Reports.files(campaign, Results.of(campaign)).get("report.html");
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(TWO_MEGABYTES);
    return page;
  }

  @Test
  void aHundredThousandRunsStayUnderTwoMegabytes() {
    assertThat(page(Campaigns.race(100_000))).contains("all 100,000 runs");
  }

  @Test
  void aThousandRobotsOnALargeMapStayUnderTwoMegabytes() {
    assertThat(page(Campaigns.convoys(300, 500, 10)))
        .contains("data:image/png;base64,", "Only the nearest 200 robots", "more are left out");
  }

  @Test
  void veryLongRunsStayUnderTwoMegabytes() {
    assertThat(page(Campaigns.convoys(12, 10, 1000))).contains("The earliest fault of naive");
  }
}
