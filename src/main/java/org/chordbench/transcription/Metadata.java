package org.chordbench.transcription;

/** What the head of a chart says about the song. Either text may be empty. */
public record Metadata(String title, String artist) {
  public static final Metadata NONE = new Metadata("", "");
}
