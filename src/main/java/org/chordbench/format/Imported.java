package org.chordbench.format;

import java.util.Set;
import org.chordbench.transcription.Transcription;
import org.chordbench.transcription.Transcription.Part;

/**
 * What another program's file holds.
 *
 * @param song the file as a transcription of its own
 * @param lanes those that the file gives; the song's others are empty
 */
public record Imported(Transcription song, Set<Lane> lanes) {
  /** The kinds of label. */
  public enum Lane {
    CHORDS,
    BEATS,
    KEYS,
    SECTIONS
  }

  public Imported {
    lanes = Set.copyOf(lanes);
  }

  /**
   * Another song with these lanes in place of its own. It keeps its length, and imported beats,
   * keys and sections count as corrected.
   */
  public Transcription into(Transcription other) {
    Transcription result = other;
    for (Lane lane : lanes) {
      result =
          switch (lane) {
            case CHORDS -> result.withChords(song.chords());
            case BEATS -> result.withGrid(song.grid()).correcting(Part.GRID);
            case KEYS -> result.withKeys(song.keys()).correcting(Part.KEYS);
            case SECTIONS -> result.withSections(song.sections()).correcting(Part.SECTIONS);
          };
    }
    return result;
  }
}
