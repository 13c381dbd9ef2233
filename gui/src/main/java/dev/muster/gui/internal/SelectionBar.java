package dev.muster.gui.internal;

import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;

/** The controls that choose the strategies and the run. */
final class SelectionBar extends JPanel {
  private final JComboBox<String> left;
  private final JComboBox<String> right;
  private final JSpinner run;

  /**
   * Recorders a selection, and reports each change of it.
   *
   * @param findFault called when the user asks for the next run with a fault
   */
  SelectionBar(List<String> strategies, Selection first, Runnable changed, Runnable findFault) {
    super(new FlowLayout(FlowLayout.LEFT, 6, 7));
    left = choice("Strategy", strategies);
    left.setSelectedIndex(strategies.indexOf(first.strategies().get(0)));
    right = choice("versus", Stream.concat(Stream.of("(none)"), strategies.stream()).toList());
    first.strategies().stream()
        .skip(1)
        .forEach(name -> right.setSelectedIndex(1 + strategies.indexOf(name)));
    run = new JSpinner(new SpinnerNumberModel(first.run(), 1, Integer.MAX_VALUE, 1));
    ((JSpinner.DefaultEditor) run.getEditor()).getTextField().setColumns(4);
    add(new JLabel("Run"));
    add(run);
    JButton find = new JButton("Next faulty run");
    find.setToolTipText("Find the next run of the campaign in which something goes wrong");
    find.setFocusable(false);
    add(find);
    left.addActionListener(event -> changed.run());
    right.addActionListener(event -> changed.run());
    run.addChangeListener(event -> changed.run());
    find.addActionListener(event -> findFault.run());
  }

  Selection selection() {
    List<String> strategies = new ArrayList<>(List.of(left.getItemAt(left.getSelectedIndex())));
    if (right.getSelectedIndex() > 0) {
      strategies.add(right.getItemAt(right.getSelectedIndex()));
    }
    return new Selection(strategies, (Integer) run.getValue());
  }

  void selectRun(int number) {
    run.setValue(number);
  }

  private JComboBox<String> choice(String label, List<String> names) {
    JComboBox<String> box = new JComboBox<>(names.toArray(String[]::new));
    // Swing would render a name that begins with <html>.
    ((JComponent) box.getRenderer()).putClientProperty("html.disable", true);
    box.setPrototypeDisplayValue("synchronized");
    box.setFocusable(false);
    add(new JLabel(label));
    add(box);
    return box;
  }
}
