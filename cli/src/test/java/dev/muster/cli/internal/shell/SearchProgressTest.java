package dev.muster.cli.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SearchProgressTest {
  private final StringWriter err = new StringWriter();
  private long now;

  /** Reports once a second. */
  private void search(SearchProgress progress, int seconds) {
    for (int second = 0; second < seconds; second++) {
      progress.accept("best " + second);
      now += TimeUnit.SECONDS.toNanos(1);
    }
    progress.accept("");
  }

  private SearchProgress progress(boolean interactive) {
    return new SearchProgress(
        new Terminal(InputStream.nullInputStream(), new StringWriter(), err, interactive),
        () -> now);
  }

  @Test
  void aLogGetsALineEveryTenSecondsAndNoneForShortSearches() {
    SearchProgress progress = progress(false);
    search(progress, 9);
    search(progress, 9);
    search(progress, 25);

    assertThat(err.toString().lines()).containsExactly("Planning: best 10", "Planning: best 20");
  }

  @Test
  void aTerminalGetsAStatusThatIsWipedAtTheEnd() {
    search(progress(true), 2);

    assertThat(err.toString()).isEqualTo("\r\rPlanning: best 1\r" + " ".repeat(16) + "\r");
  }
}
