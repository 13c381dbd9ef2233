package dev.muster.gui.internal;

import com.formdev.flatlaf.FlatLightLaf;
import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.error.NoPlanException;
import dev.muster.unstable.system.Threads;
import dev.muster.unstable.text.Words;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import sim.display.Console;

/** The window. It plans and simulates in the background, and is otherwise on the Swing thread. */
public final class Viewer {
  private static final Dimension LEAST_SIZE = new Dimension(1100, 660);

  /** How the window opens. */
  public record Settings(
      List<String> offered,
      Supplier<String> latestNotice,
      Selection selection,
      OptionalDouble pausedAt,
      double speed,
      Dimension size) {}

  /** What plays and shows the runs, once there is one. */
  private record Display(Player player, DashboardView view) {}

  private final Settings settings;
  private final CompletableFuture<Viewer> closed = new CompletableFuture<>();
  private final RunRecorder recorder;
  private final JFrame frame;
  private final JPanel toolbar = new JPanel(new BorderLayout());
  private final JPanel content = new JPanel(new BorderLayout());
  private final SelectionBar choices;
  private final StatusView status;
  private final AtomicInteger latestRequest = new AtomicInteger();
  private @Nullable Display shown;
  private @Nullable Throwable failure;

  private Viewer(RunRecorder recorder, Settings settings) {
    this.recorder = recorder;
    this.settings = settings;
    status = new StatusView(settings.latestNotice);
    frame = new JFrame(recorder.scenario().name() + " - Muster");
    choices = new SelectionBar(settings.offered, settings.selection, this::load, this::findFault);
  }

  /**
   * Opens the window and returns when it is closed. If nothing could be shown, the reason is thrown
   * then; bad input and bugs are thrown at once.
   */
  public static void open(RunRecorder recorder, Settings settings) {
    requireDisplay();
    Supplier<Viewer> creation =
        () -> {
          UIManager.put("defaultFont", Theme.CONTROLS);
          UIManager.put("Button.minimumWidth", 0);
          UIManager.put("Button.margin", new Insets(2, 8, 2, 8));
          FlatLightLaf.setup();
          return new Viewer(recorder, settings);
        };
    Threads.await(
        CompletableFuture.supplyAsync(creation, SwingUtilities::invokeLater)
            .thenComposeAsync(Viewer::appear, SwingUtilities::invokeLater));
  }

  private static void requireDisplay() {
    String advice = "Write a picture with --snapshot FILE.png or --record FILE.gif instead.";
    if (GraphicsEnvironment.isHeadless()) {
      throw new BadInputException("there is no display to open a window on", advice);
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError | UnsatisfiedLinkError refused) {
      throw new BadInputException("the display cannot be used: " + refused.getMessage(), advice);
    }
  }

  /** Recorders the window, and gives what completes when it is closed. */
  private CompletableFuture<Viewer> appear() {
    toolbar.add(choices, BorderLayout.WEST);
    toolbar.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    frame.add(toolbar, BorderLayout.NORTH);
    frame.add(content, BorderLayout.CENTER);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    int menuKey = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    content.registerKeyboardAction(
        event -> close(),
        KeyStroke.getKeyStroke(KeyEvent.VK_Q, menuKey),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
    frame.setMinimumSize(withinScreen(LEAST_SIZE));
    frame.setSize(withinScreen(settings.size));
    frame.setLocationRelativeTo(null);
    load();
    frame.setVisible(true);
    return closed;
  }

  private static Dimension withinScreen(Dimension size) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    return new Dimension(Math.min(screen.width, size.width), Math.min(screen.height, size.height));
  }

  private void load() {
    Selection selection = choices.selection();
    int request = beginWork("Planning " + selection.strategies().get(0));
    Consumer<String> progress = work -> ifLatest(request, () -> status.showWork(work));
    inBackground(request, () -> recorder.record(selection, progress), this::present);
  }

  private void findFault() {
    Selection selection = choices.selection();
    int request = beginWork("Looking for a run with a fault");
    inBackground(
        request,
        () -> recorder.nextFaultyRun(selection, () -> latestRequest.get() == request),
        found -> found.ifPresentOrElse(choices::selectRun, () -> reportNoFault(selection)));
  }

  private void reportNoFault(Selection selection) {
    int runs = recorder.scenario().simulation().runs();
    load();
    JOptionPane.showMessageDialog(
        frame,
        "No run after run %s has a fault. The campaign has %s."
            .formatted(selection.run(), Words.count(runs, "run")));
  }

  private int beginWork(String work) {
    if (shown != null) {
      shown.player.pause();
    }
    status.showWork(work);
    display(status);
    return latestRequest.incrementAndGet();
  }

  /** Work that is overtaken by a newer request goes on, since its plan may be wanted later. */
  private <T> void inBackground(int request, Supplier<T> work, Consumer<T> use) {
    Runnable task =
        () -> {
          try {
            T result = work.get();
            ifLatest(request, () -> use.accept(result));
          } catch (RuntimeException | Error thrown) {
            ifLatest(request, () -> fail(thrown));
          }
        };
    Threads.daemons("viewer").newThread(task).start();
  }

  private void ifLatest(int request, Runnable action) {
    SwingUtilities.invokeLater(
        () -> {
          if (latestRequest.get() == request) {
            action.run();
          }
        });
  }

  private void present(RecordedRuns runs) {
    OptionalDouble pausedAt = shown == null ? settings.pausedAt : OptionalDouble.empty();
    if (shown == null) {
      Player player = new Player(runs);
      Console console = player.console();
      console.setLocation(
          frame.getX() + frame.getWidth() - console.getWidth(),
          frame.getY() + frame.getHeight() - console.getHeight());
      toolbar.add(new TransportBar(player, settings.speed), BorderLayout.EAST);
      shown = new Display(player, new DashboardView(player));
    }
    failure = null;
    status.rest();
    shown.player.load(runs, pausedAt.orElse(0));
    display(shown.view);
    shown.view.requestFocusInWindow();
    if (pausedAt.isEmpty()) {
      shown.player.playUnlessAtFault();
    }
  }

  private void fail(Throwable thrown) {
    boolean concernsOneChoice =
        thrown instanceof NoPlanException
            || thrown instanceof LimitException
            || (shown != null && thrown instanceof BadInputException);
    if (shown == null || !concernsOneChoice) {
      failure = thrown;
    }
    if (concernsOneChoice) {
      status.showFailure(String.valueOf(thrown.getMessage()));
    } else {
      close();
    }
  }

  private void display(JComponent view) {
    content.removeAll();
    content.add(view);
    frame.validate();
    frame.repaint();
  }

  private void close() {
    latestRequest.incrementAndGet();
    status.rest();
    if (shown != null) {
      shown.player.pause();
      shown.player.console().dispose();
    }
    frame.dispose();
    if (failure == null) {
      closed.complete(this);
    } else {
      closed.completeExceptionally(failure);
    }
  }
}
