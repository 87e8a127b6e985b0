package org.chordbench.theory;

import java.util.List;

/** The instruments for which chords are drawn, in standard tuning. */
public enum Instrument {
  GUITAR("Guitar", 40, 45, 50, 55, 59, 64),
  /** With the high G string. */
  UKULELE("Ukulele", 67, 60, 64, 69),
  PIANO("Piano");

  private final String title;
  private final List<Integer> strings;

  Instrument(String title, Integer... strings) {
    this.title = title;
    this.strings = List.of(strings);
  }

  /** The name for a menu. */
  public String title() {
    return title;
  }

  /** The MIDI pitches of the open strings, from left to right in a diagram; none for the piano. */
  public List<Integer> strings() {
    return strings;
  }
}
