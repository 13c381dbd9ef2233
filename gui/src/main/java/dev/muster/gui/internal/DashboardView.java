package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JComponent;

/** The dashboard on screen, with MASON's displays where the maps go. */
final class DashboardView extends JComponent {
  private final transient Player player;
  private final List<MapDisplay> maps;
  private transient Dashboard dashboard;
  private int scrolledRows;

  DashboardView(Player player) {
    this.player = player;
    this.maps = List.of(new MapDisplay(player, 0), new MapDisplay(player, 1));
    this.dashboard = arranged();
    maps.forEach(this::add);
    setOpaque(true);
    setFocusable(true);
    MouseAdapter scrubbing = new Scrubbing();
    addMouseListener(scrubbing);
    addMouseMotionListener(scrubbing);
    addMouseWheelListener(
        event -> {
          scrolledRows += event.getWheelRotation();
          repaint();
        });
    player.watch(this::repaint);
  }

  @Override
  public void doLayout() {
    dashboard = arranged();
    for (int side = 0; side < maps.size(); side++) {
      boolean used = side < player.playback().runs().recordings().size();
      maps.get(side).setVisible(used);
      if (used) {
        maps.get(side).place(dashboard.mapOf(side));
      }
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D copy = (Graphics2D) graphics.create();
    dashboard.paintPanels(new Canvas(copy), player.playback().time(), scrolledRows);
    copy.dispose();
  }

  private Dashboard arranged() {
    return new Dashboard(player.playback().runs(), getWidth(), getHeight());
  }

  private final class Scrubbing extends MouseAdapter {
    private boolean onTimeline;

    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      onTimeline =
          dashboard.timeline().overlaps(new Box(event.getX(), event.getY(), 0, 0).grown(8));
      mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (onTimeline) {
        player.seek(dashboard.timeAt(event.getX()));
      }
    }
  }
}
