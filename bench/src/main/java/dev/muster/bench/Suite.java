package dev.muster.bench;

/** Some related measurements, printed as Markdown tables. */
public interface Suite {
  /** What {@code bench/run} calls it. */
  String name();

  void run(Bench bench);
}
