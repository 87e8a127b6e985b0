package org.chordbench.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chordbench.analysis.Transcriber;
import org.chordbench.analysis.stage.Analysis;
import org.chordbench.analysis.stage.AnalysisException;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Settings;
import org.chordbench.analysis.stage.Source;
import org.chordbench.format.Project;
import org.chordbench.theory.Chord;
import org.chordbench.theory.Vocabulary;
import org.chordbench.transcription.ChordMark;
import org.chordbench.transcription.Metadata;
import org.chordbench.transcription.Timeline;
import org.chordbench.transcription.Transcription;
import org.chordbench.transcription.edit.Reanalysis;
import org.jspecify.annotations.Nullable;

/**
 * Analyses the song in the background, and again whenever the engine, a parameter or a corrected
 * part changes. Pinned chords and corrected parts survive each analysis.
 */
public final class Analyser {
  /** What becomes of a run's transcription. Where two are owed, the later one here wins. */
  private enum Purpose {
    /** Nothing: the run only fills lanes. */
    LANES,
    /** It follows from an edit, and becomes part of that undo step. */
    FOLLOW_EDIT,
    /** The user asked for it, so it is an undo step of its own. */
    REQUEST,
    /** The song is still blank, so there is nothing to undo to. */
    FIRST
  }

  private final Session session;
  private final List<Engine> engines;
  private final Worker worker;
  private @Nullable Engine engine;
  private Settings settings = Settings.DEFAULTS;
  private Vocabulary vocabulary = Vocabulary.FULL;
  private List<LabelLane> extraLanes = List.of();
  private @Nullable Analysis analysis;
  private @Nullable Frames chromagram;
  private Purpose owed = Purpose.LANES;

  Analyser(Session session, List<Engine> engines) {
    this.session = session;
    this.engines = List.copyOf(engines);
    worker = new Worker("analysis", () -> session.fire(Change.PROGRESS));
  }

  /** The engines on offer, the default first. */
  public List<Engine> engines() {
    return engines;
  }

  public Engine engine() {
    return engine == null ? engines.get(0) : engine;
  }

  public void setEngine(Engine chosen) {
    if (!chosen.equals(engine())) {
      engine = chosen;
      analyse();
    }
  }

  public Settings settings() {
    return settings;
  }

  public void setSettings(Settings chosen) {
    if (!chosen.equals(settings)) {
      settings = chosen;
      analyse();
    }
  }

  /** What stages should take as given: the parts that the user corrected. */
  public Given given() {
    return Given.correctedIn(session.song()).with(Given.VOCABULARY, vocabulary);
  }

  /** The stages' values; empty for a song without audio. */
  public Optional<Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  /** The current settings' view of the analysis. Make it here, and use it on a worker thread. */
  public Optional<Analysis.Run> run(Analysis.Listener listener) {
    return analysis().map(known -> known.run(settings, given(), listener));
  }

  /** Twelve bass rows and then twelve treble rows, each from C, once they are known. */
  public Optional<Frames> chromagram() {
    return Optional.ofNullable(chromagram);
  }

  /** What the chosen and the compared engines find besides chords. */
  public List<LabelLane> extraLanes() {
    return extraLanes;
  }

  /** The stage that is running; empty at rest. */
  public Optional<Worker.Status> status() {
    return worker.status();
  }

  /** Analyses again, as one undo step. */
  public void analyse() {
    start(Purpose.REQUEST);
    session.fire(Change.SETTINGS);
  }

  /** Stops the analysis. The lanes that are filled already stay. */
  public void cancel() {
    if (status().isPresent()) {
      worker.cancel();
      if (owed != Purpose.FIRST) {
        owed = Purpose.LANES;
      }
      session.say("Analysis cancelled");
    }
  }

  /** The project with this analysis's engine and parameters. */
  Project describe(Project project) {
    return project.withAnalysis(engine().name(), settings, vocabulary);
  }

  /** Forgets the last song, and takes the choices of a new one. */
  void reset(Project project) {
    worker.cancel();
    engine =
        engines.stream()
            .filter(one -> one.name().equals(project.engine()))
            .findFirst()
            .orElse(null);
    settings = project.settings();
    vocabulary = project.vocabulary();
    extraLanes = List.of();
    analysis = null;
    chromagram = null;
    owed = Purpose.LANES;
  }

  void attach(Source source, boolean transcribe) {
    analysis = new Analysis(source);
    start(transcribe ? Purpose.FIRST : Purpose.LANES);
  }

  void fillLanes() {
    start(Purpose.LANES);
  }

  /**
   * Follows a change of the corrected parts.
   *
   * @param restored whether it came by undo or redo, which bring back the chords that went with it
   */
  void givenChanged(boolean restored) {
    if (restored && owed == Purpose.FOLLOW_EDIT) {
      owed = Purpose.LANES;
    }
    start(restored ? Purpose.LANES : Purpose.FOLLOW_EDIT);
    session.fire(Change.SETTINGS);
  }

  private void start(Purpose purpose) {
    Analysis known = analysis;
    if (known == null) {
      return;
    }
    owed = purpose.compareTo(owed) > 0 ? purpose : owed;
    Optional<Engine> main = owed == Purpose.LANES ? Optional.empty() : Optional.of(engine());
    List<Engine> compared = engines.stream().filter(session.comparison()::compares).toList();
    Settings chosen = settings;
    Given given = given();
    worker.start(
        "Analysing",
        ticket -> {
          Analysis.Run run =
              known.run(chosen, given, (stage, share) -> ticket.report(stage.title(), share));
          main.ifPresent(one -> transcribe(run, one, ticket));
          compared.forEach(other -> compare(run, other, ticket));
          ticket.deliver(() -> session.fire(Change.ANALYSIS));
        },
        reason -> session.warn("The analysis failed: " + reason));
  }

  private static Timeline<Chord> chords(Analysis.Run run, Engine other) {
    return Transcriber.transcribe(run, other, Metadata.NONE).chords().map(ChordMark::chord);
  }

  private void transcribe(Analysis.Run run, Engine main, Worker.Ticket ticket) {
    Transcription whole =
        Transcriber.transcribe(
            run, main, Metadata.NONE, partial -> ticket.deliver(() -> takePartial(partial)));
    ticket.deliver(() -> take(whole));
  }

  private void compare(Analysis.Run run, Engine other, Worker.Ticket ticket) {
    try {
      CompareLane lane = new CompareLane(other.name(), CompareLane.Kind.ENGINE, chords(run, other));
      ticket.deliver(
          () -> {
            if (session.comparison().compares(other)) {
              session.comparison().add(lane);
            }
          });
    } catch (AnalysisException e) {
      ticket.deliver(
          () -> {
            session.comparison().remove(other.name());
            session.warn("Cannot compare: " + e.getMessage());
          });
    }
  }

  // Only a blank song takes lanes one by one: in any other they would vanish and come back.
  private void takePartial(Transcription partial) {
    if (owed == Purpose.FIRST) {
      session.underlay(song -> Reanalysis.merge(song, partial));
    }
  }

  private void take(Transcription fresh) {
    Purpose purpose = owed;
    owed = Purpose.LANES;
    UnaryOperator<Transcription> merge = song -> Reanalysis.merge(song, fresh);
    switch (purpose) {
      case FIRST -> session.underlay(merge);
      case REQUEST -> session.edit("Analyse with " + engine().name(), merge);
      case FOLLOW_EDIT -> session.amend(merge);
      case LANES -> {}
    }
  }
}
