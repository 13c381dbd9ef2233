package dev.muster.gui.internal;

import dev.muster.sim.run.Fault;

/** What the model's inspector lists. MASON finds the properties by reflection. */
public final class ModelProperties {
  private final Playback playback;
  private volatile int side;

  ModelProperties(Playback playback) {
    this.playback = playback;
  }

  public int getSide() {
    return side;
  }

  public void setSide(int value) {
    side = value;
  }

  /** The choices for the side, when two strategies are shown. */
  public Object domSide() {
    return new String[] {"left", "right"};
  }

  public String getStrategy() {
    return moment().recording().strategy().name();
  }

  public int getRun() {
    return playback.show().run();
  }

  public double getTime() {
    return moment().time();
  }

  public long getLap() {
    return moment().lap();
  }

  public long getAnchorTime() {
    return moment().anchorTime();
  }

  public long getSpread() {
    return moment().spread();
  }

  public int getTau() {
    return moment().recording().strategy().tau();
  }

  public long getRobotsWaiting() {
    Moment moment = moment();
    return moment.poses().stream().filter(pose -> moment.isWaiting(pose.robot())).count();
  }

  public int getRobotsFailed() {
    return playback.show().scenario().robots().size() - moment().poses().size();
  }

  public int getFaults() {
    return moment().faults().size();
  }

  public String getLatestFault() {
    return moment().faults().stream().map(Fault::describe).reduce("", (earlier, later) -> later);
  }

  @Override
  public String toString() {
    return "Model";
  }

  private Moment moment() {
    return playback.moment(side);
  }
}
