package org.chordbench.ui.research;

import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.chordbench.analysis.Transcriber;
import org.chordbench.analysis.stage.Settings;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.ui.common.Command;
import org.chordbench.ui.common.Labels;
import org.chordbench.ui.session.Change;
import org.chordbench.ui.session.Session;

/**
 * The engine's stages in order, each with its plot and parameters, and then the scores against a
 * reference. It computes nothing while it is out of sight.
 */
public final class AnalysisView extends JPanel {
  private static final String STAGE = "stage";
  private static final String SCORES = "Scores";

  private final Session session;
  private final JList<String> list = Labels.named(new JList<>(), "Stages");
  private final JLabel heading = Labels.heading("Stages");
  private final CardLayout cards = new CardLayout();
  private final JPanel pages = new JPanel(cards);
  private final StagePage stagePage;
  private final ScoresPage scoresPage;
  private final Command resetAll;
  private List<Stage<?>> stages = List.of();

  public AnalysisView(Session session) {
    super(new MigLayout("fill, insets 0, gap 0", "[220!, fill][grow, fill]", "[][grow, fill][]"));
    this.session = session;
    stagePage = new StagePage(session);
    scoresPage = new ScoresPage(session);
    resetAll =
        new Command("Reset All Parameters", () -> session.analyser().setSettings(Settings.DEFAULTS))
            .when(() -> !session.analyser().settings().equals(Settings.DEFAULTS));
    pages.add(stagePage, STAGE);
    pages.add(scoresPage, SCORES);
    add(heading, "gap 12 0 12 6");
    add(pages, "spany 3, growy, wmin 0, hmin 0, wrap");
    add(stageList(), "hmin 0, wrap");
    add(resetAll.button(), "gap 12 12 6 8");

    session.on(stagePage::clear);
    session.on(this::refresh, Change.SETTINGS);
    session.on(this::refreshScores, Change.SONG, Change.LANES);
    addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            refresh();
          }
        });
  }

  /** Gives the keyboard to the list of stages. */
  @Override
  public boolean requestFocusInWindow() {
    return list.requestFocusInWindow();
  }

  private JScrollPane stageList() {
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(Labels.withoutHtml(new Renderer()));
    Labels.styled(
        list,
        "background: $Panel.background; cellMargins: 3,12,3,6; selectionArc: 8; selectionInsets: 0,6,0,6");
    list.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting()) {
            showSelected();
          }
        });
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    list.setFixedCellWidth(1);
    return scroller;
  }

  private void refresh() {
    if (!isShowing()) {
      return;
    }
    List<Stage<?>> current = Transcriber.stages(session.analyser().engine());
    if (current.equals(stages)) {
      showSelected();
    } else {
      int index =
          showsScores() ? current.size() : Math.max(0, selected().map(current::indexOf).orElse(0));
      stages = current;
      List<String> titles = new ArrayList<>(stages.stream().map(Stage::title).toList());
      titles.add(SCORES);
      list.setListData(titles.toArray(String[]::new));
      list.setSelectedIndex(index);
    }
    heading.setText("STAGES OF " + session.analyser().engine().name());
    resetAll.refresh();
    list.repaint();
  }

  private void showSelected() {
    if (showsScores()) {
      cards.show(pages, SCORES);
      refreshScores();
    }
    selected()
        .ifPresent(
            stage -> {
              cards.show(pages, STAGE);
              stagePage.show(stage, stages);
            });
  }

  private void refreshScores() {
    if (isShowing() && showsScores()) {
      scoresPage.refresh();
    }
  }

  private boolean showsScores() {
    return list.getSelectedIndex() == stages.size();
  }

  private Optional<Stage<?>> selected() {
    int index = list.getSelectedIndex();
    return index < 0 || index >= stages.size() ? Optional.empty() : Optional.of(stages.get(index));
  }

  /** Numbers the stages, and marks those with a parameter that is not at its default. */
  private final class Renderer extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> owner, Object title, int index, boolean selected, boolean focused) {
      super.getListCellRendererComponent(owner, title, index, selected, focused);
      if (index < stages.size()) {
        boolean changed =
            stages.get(index).settings().stream()
                .anyMatch(s -> session.analyser().settings().values().containsKey(s.name()));
        // A figure space is as wide as a digit.
        setText((index < 9 ? "\u2007" : "") + (index + 1) + "   " + title + (changed ? " *" : ""));
        setFont(changed ? getFont().deriveFont(Font.BOLD) : getFont());
      }
      setToolTipText(index < stages.size() ? title + " (" + stages.get(index).name() + ")" : null);
      return this;
    }
  }
}
