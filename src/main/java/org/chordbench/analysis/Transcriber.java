package org.chordbench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chordbench.analysis.stage.Analysis;
import org.chordbench.analysis.stage.AnalysisException;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Setting;
import org.chordbench.analysis.stage.Source;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.theory.Vocabulary;
import org.chordbench.transcription.BeatGrid;
import org.chordbench.transcription.Metadata;
import org.chordbench.transcription.Timeline;
import org.chordbench.transcription.Transcription;

/**
 * Puts an engine's chords together with beats, keys and sections. The window and the command line
 * both call it.
 */
public final class Transcriber {
  private Transcriber() {}

  /** The stages that a transcription by this engine goes through, its own first. */
  public static List<Stage<?>> stages(Engine engine) {
    return engine.stages();
  }

  /** Every parameter of those stages. */
  public static List<Setting> settings(Engine engine) {
    return stages(engine).stream().flatMap(stage -> stage.settings().stream()).toList();
  }

  public static Optional<Setting> setting(Engine engine, String name) {
    return settings(engine).stream().filter(setting -> setting.name().equals(name)).findFirst();
  }

  /** The whole transcription; see the other form. */
  public static Transcription transcribe(Analysis.Run run, Engine engine, Metadata metadata) {
    return transcribe(run, engine, metadata, partial -> {});
  }

  /**
   * The whole transcription, without pins and with no part marked as corrected.
   *
   * @param partial receives the song each time that another of its lanes is known
   * @throws AnalysisException if the engine cannot work on this source
   */
  public static Transcription transcribe(
      Analysis.Run run, Engine engine, Metadata metadata, Consumer<Transcription> partial) {
    if (engine.needsAudio() && !(run.source() instanceof Source.Audio)) {
      throw new AnalysisException(
          "the " + engine.name() + " engine needs audio, and the input holds only chroma");
    }
    Vocabulary vocabulary = run.given().get(Given.VOCABULARY).orElse(Vocabulary.FULL);
    Transcription song =
        Transcription.blank(metadata, run.source().durationSeconds())
            .withTuningCents(engine.tuningCents().applyAsDouble(run))
            .withChords(
                run.get(engine.chords())
                    .map(mark -> mark.mapChords(vocabulary::reduce))
                    .merge((a, b) -> a.chord().soundsLike(b.chord())));
    partial.accept(song);
    return song.withGrid(run.given().get(Given.GRID).orElse(BeatGrid.NONE))
        .withKeys(run.given().get(Given.KEYS).orElse(Timeline.empty()))
        .withSections(run.given().get(Given.SECTIONS).orElse(Timeline.empty()))
        .spelled();
  }
}
