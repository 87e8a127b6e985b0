package org.chordbench.ui.sheet;

import java.awt.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.chordbench.format.SheetOptions;
import org.chordbench.theory.Instrument;
import org.chordbench.ui.common.Command;
import org.chordbench.ui.common.Labels;
import org.chordbench.ui.session.Change;
import org.chordbench.ui.session.Session;

/** The row of controls above the pages. */
final class SheetBar extends JPanel {
  private final Session session;

  SheetBar(Session session, Command everyRepeat, Command print) {
    super(new MigLayout("insets 4 12 4 8, gapx 6"));
    this.session = session;
    List<Optional<Instrument>> diagrams = new ArrayList<>(List.of(Optional.empty()));
    Arrays.stream(Instrument.values()).map(Optional::of).forEach(diagrams::add);
    add(Labels.muted("Paper"));
    add(
        choice(
            "Paper",
            List.of(SheetOptions.Paper.values()),
            SheetOptions.Paper::title,
            SheetOptions::paper,
            SheetOptions::withPaper));
    add(Labels.muted("Diagrams"), "gapleft 12");
    add(
        choice(
            "Diagrams",
            diagrams,
            instrument -> instrument.map(Instrument::title).orElse("None"),
            SheetOptions::diagrams,
            SheetOptions::withDiagrams));
    everyRepeat.refresh();
    JCheckBox repeats = Labels.named(new JCheckBox(everyRepeat), everyRepeat.name());
    repeats.setRequestFocusEnabled(false);
    add(repeats, "gapleft 12, pushx");

    add(print.flatButton(), "gapleft 8");
  }

  private <T> Component choice(
      String name,
      List<T> values,
      Function<T, String> title,
      Function<SheetOptions, T> get,
      BiFunction<SheetOptions, T, SheetOptions> set) {
    JComboBox<String> box = new JComboBox<>(values.stream().map(title).toArray(String[]::new));
    Runnable show = () -> box.setSelectedIndex(values.indexOf(get.apply(session.sheetOptions())));
    show.run();
    session.on(show, Change.READING);
    box.addActionListener(
        event ->
            session.setSheetOptions(
                set.apply(session.sheetOptions(), values.get(box.getSelectedIndex()))));
    box.setRequestFocusEnabled(false);
    return Labels.named(box, name);
  }
}
