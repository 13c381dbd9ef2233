package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Viewport;
import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.portrayal.SimpleInspector;
import sim.util.Bag;

/** Draws the map of one side for MASON, and tells it which robot is under the mouse. */
final class MapPortrayal extends FieldPortrayal2D {
  private final transient Playback playback;
  private final transient MapBuffer buffer = new MapBuffer();
  private final int side;
  private final Set<Integer> chosen = new HashSet<>();

  MapPortrayal(Playback playback, int side) {
    this.playback = playback;
    this.side = side;
  }

  @Override
  public void draw(Object object, Graphics2D graphics, DrawInfo2D info) {
    Scene scene = playback.runs().scene();
    buffer.paint(graphics, info.clip, scene, boxOf(info.draw), playback.state(side), chosen);
  }

  @Override
  public void hitObjects(DrawInfo2D info, Bag hits) {
    Viewport view = Dashboard.viewOf(playback.runs().scene(), boxOf(info.draw));
    Point mouse = boxOf(info.clip).centre();
    ToDoubleFunction<Pose> gap =
        pose ->
            Geometry.distance(view.pixel(pose.point()), mouse) - view.robotRadius(pose.radius());
    playback.state(side).poses().stream()
        .filter(pose -> gap.applyAsDouble(pose) <= 4)
        .min(Comparator.comparingDouble(gap))
        .map(pose -> new RobotProperties(playback, side, pose.robot()))
        .ifPresent(robot -> hits.add(new LocationWrapper(robot, "", this)));
  }

  @Override
  public boolean setSelected(LocationWrapper wrapper, boolean selected) {
    int robot = ((RobotProperties) wrapper.getObject()).index();
    if (selected) {
      chosen.add(robot);
    } else {
      chosen.remove(robot);
    }
    return true;
  }

  @Override
  public Inspector getInspector(LocationWrapper wrapper, GUIState state) {
    return new SimpleInspector(wrapper.getObject(), state, getName(wrapper));
  }

  @Override
  public String getName(LocationWrapper wrapper) {
    return wrapper.getObject().toString();
  }

  private static Box boxOf(Rectangle2D area) {
    return new Box(area.getX(), area.getY(), area.getWidth(), area.getHeight());
  }
}
