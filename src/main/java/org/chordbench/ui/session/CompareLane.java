package org.chordbench.ui.session;

import org.chordbench.theory.Chord;
import org.chordbench.transcription.Timeline;

/**
 * Another opinion on the song's chords.
 *
 * @param name unique among the lanes: that of an engine or a file
 * @param chords as they sound in the recording
 */
public record CompareLane(String name, Kind kind, Timeline<Chord> chords) {
  /** Where a lane came from. */
  public enum Kind {
    ENGINE,
    FILE,
    SHEET
  }
}
