package org.chordbench.ui;

import java.util.List;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.ui.common.Command;
import org.chordbench.ui.common.Icons;
import org.chordbench.ui.common.Menu;
import org.chordbench.ui.session.Analyser;
import org.chordbench.ui.session.Comparison;
import org.chordbench.ui.session.Session;
import org.chordbench.ui.session.Worker;

/** The commands that run engines. */
final class AnalyseCommands {
  final Command again;
  final Command cancel;
  final List<Command> engines;
  final Menu compared;

  private final Session session;
  private final Analyser analyser;

  /** Commands whose Cancel also stops {@code reader}, which opens files. */
  AnalyseCommands(Session session, Worker reader) {
    this.session = session;
    analyser = session.analyser();
    again = command("Analyse Again", analyser::analyse).key("F5").icon(Icons.ANALYSE);
    cancel =
        new Command("Cancel", () -> cancel(reader))
            .key("menu PERIOD")
            .when(() -> reader.status().isPresent() || analyser.status().isPresent());
    engines = analyser.engines().stream().map(this::choosing).toList();
    compared =
        new Menu("Compare with an Engine")
            .group(analyser.engines().stream().map(this::comparing).toList());
  }

  private void cancel(Worker reader) {
    if (reader.status().isPresent()) {
      reader.cancel();
    } else {
      analyser.cancel();
    }
  }

  private Command choosing(Engine engine) {
    return command(engine.name(), () -> analyser.setEngine(engine))
        .checked(() -> analyser.engine().equals(engine))
        .described(engine.description());
  }

  private Command comparing(Engine engine) {
    Comparison comparison = session.comparison();
    Runnable toggle =
        () -> {
          if (comparison.compares(engine)) {
            comparison.remove(engine.name());
          } else {
            comparison.addEngine(engine);
          }
        };
    return command(engine.name(), toggle)
        .checked(() -> comparison.compares(engine))
        .described(engine.description());
  }

  private Command command(String name, Runnable body) {
    return new Command(name, body).when(() -> analyser.analysis().isPresent());
  }
}
