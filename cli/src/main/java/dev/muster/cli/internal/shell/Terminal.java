package dev.muster.cli.internal.shell;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Results go to {@link #out}; notices and progress go to standard error. */
public final class Terminal {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusWidth;

  /** An interactive terminal can rewrite its last line. */
  public Terminal(InputStream in, Writer out, Writer err, boolean interactive) {
    this.in = in;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
  }

  /** Writes UTF-8 in every locale, so that results are the same bytes everywhere. */
  @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign of a pipe.
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
        new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
        System.console() != null);
  }

  public InputStream in() {
    return in;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints a line of results. */
  public void print(String line) {
    out.println(harmless(line));
  }

  /** Tells the user something that is not a result. */
  public synchronized void notice(String sentence) {
    out.flush();
    status("");
    err.println(harmless(sentence));
  }

  boolean isInteractive() {
    return interactive;
  }

  /** A status where there can be one, and else a notice. */
  void progress(String line) {
    if (interactive) {
      status(harmless(line).replace('\n', ' '));
    } else {
      notice(line);
    }
  }

  /** Shows a line that the next status or notice overwrites. */
  synchronized void status(String line) {
    if (interactive && (statusWidth > 0 || !line.isEmpty())) {
      err.print("\r" + " ".repeat(statusWidth) + "\r" + line);
      err.flush();
      statusWidth = line.length();
    }
  }

  /** Names come from files, and may hold escape sequences that a terminal would obey. */
  private static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
