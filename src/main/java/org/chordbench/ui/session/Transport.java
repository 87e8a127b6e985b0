package org.chordbench.ui.session;

/** The playhead, and playing from it. */
public final class Transport {
  private final Session session;
  private double playheadSeconds;

  Transport(Session session) {
    this.session = session;
  }

  public double playheadSeconds() {
    return playheadSeconds;
  }

  public boolean isPlaying() {
    return false;
  }

  /** Moves the playhead, playing or not. */
  public void seek(double seconds) {
    playheadSeconds = Math.max(0, Math.min(session.song().durationSeconds(), seconds));
    session.fire(Change.PLAYHEAD);
  }

  /** Plays from the playhead. */
  public void play() {
    session.warn("There is no sound device");
  }

  /** Plays from a time. */
  public void playFrom(double seconds) {
    seek(seconds);
    play();
  }

  void reload() {
    playheadSeconds = 0;
  }
}
