package org.chordbench.transcription;

/** A beat, with its position in the bar; 1 is the downbeat. */
public record Beat(double seconds, int position) {
  public Beat {
    if (!(seconds >= 0 && Double.isFinite(seconds)) || position < 1) {
      throw new IllegalArgumentException(
          "no beat lies at " + seconds + " s in position " + position);
    }
  }

  public boolean isDownbeat() {
    return position == 1;
  }
}
