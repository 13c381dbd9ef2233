package dev.muster.formula;

/**
 * The robots over which a count ranges.
 *
 * @param name a group's or a robot's name; empty for the whole team
 * @param size the value of {@code N}
 */
public record Group(String name, int size) {
  public static Group team(int size) {
    return new Group("", size);
  }

  public boolean isTeam() {
    return name.isEmpty();
  }
}
