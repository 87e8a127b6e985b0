package org.chordbench.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.analysis.stage.Settings;
import org.chordbench.analysis.stage.Source;
import org.chordbench.transcription.Metadata;
import org.chordbench.transcription.Reading;
import org.chordbench.transcription.Transcription;

/**
 * What is opened.
 *
 * @param source what can be analysed; empty for labels, or a project whose audio is missing
 * @param audioFile where the sound is, or was last seen
 * @param projectFile where Save writes
 * @param engine empty to keep the one that is chosen
 * @param blank whether the song still awaits its first analysis
 */
public record Document(
    Transcription song,
    Optional<Source> source,
    Optional<Path> audioFile,
    Optional<Path> projectFile,
    Optional<Engine> engine,
    Settings settings,
    Reading reading,
    boolean blank) {

  /** A transcription without sound. */
  public static Document of(Transcription song) {
    return of(song, Optional.empty(), Optional.empty());
  }

  /** Sound or chroma that is yet to be analysed. It can be played only if it has a file. */
  public static Document of(Source source, Metadata metadata, Optional<Path> audioFile) {
    Transcription song = Transcription.blank(metadata, source.durationSeconds());
    return of(song, Optional.of(source), audioFile);
  }

  private static Document of(Transcription song, Optional<Source> source, Optional<Path> audio) {
    return new Document(
        song,
        source,
        audio,
        Optional.empty(),
        Optional.empty(),
        Settings.DEFAULTS,
        Reading.PLAIN,
        source.isPresent());
  }
}
