package org.chordbench.ui.session;

/** What a listener of a {@link Session} can hear about. */
public enum Change {
  /** Another song was opened, or the song was closed. Listeners of every kind hear this one. */
  DOCUMENT,
  /** The transcription changed, by an edit, an undo or an analysis. */
  SONG,
  /** The project was saved, or its audio was found. */
  FILES,
  READING,
  SELECTION,
  /** The playhead moved. While playing, this comes with every frame. */
  PLAYHEAD,
  /** Playing started or stopped, or the loop, speed or a volume changed. */
  TRANSPORT,
  /** The source, engine, parameters or corrected parts changed, so stages may have new values. */
  SETTINGS,
  /** The analysis started, moved on or ended. */
  PROGRESS,
  /** An analysis has yielded its chromagram, or has finished. */
  ANALYSIS,
  /** The lanes to compare, or the choice of reference, changed. */
  LANES,
  /** There is a new line for the status bar. */
  MESSAGE
}
