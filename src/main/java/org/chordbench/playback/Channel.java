package org.chordbench.playback;

/** The three things that the player mixes, each with its own volume. */
public enum Channel {
  RECORDING,
  CHORDS,
  CLICK
}
