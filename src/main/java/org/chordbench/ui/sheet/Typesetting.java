package org.chordbench.ui.sheet;

import java.util.Optional;
import org.chordbench.format.SheetOptions;
import org.chordbench.format.sheet.layout.Layout;
import org.chordbench.transcription.Reading;
import org.chordbench.transcription.Transcription;
import org.chordbench.ui.session.Session;
import org.chordbench.ui.session.Worker;
import org.jspecify.annotations.Nullable;

/** Keeps the pages of the session's song, and lays them out again in the background. */
final class Typesetting {
  private record Order(Transcription song, Reading reading, SheetOptions options) {
    Score set() {
      return new Score(Layout.of(song, reading, options));
    }
  }

  private final Session session;
  private final Runnable changed;
  private final Worker worker = new Worker("lead sheet", () -> {});
  private @Nullable Order order;
  private @Nullable Score score;

  Typesetting(Session session, Runnable changed) {
    this.session = session;
    this.changed = changed;
  }

  /** The pages on the screen, which may be a moment behind the song. */
  Optional<Score> shown() {
    return Optional.ofNullable(score);
  }

  /** The pages of the song as it is now, for an edit that must not work on old ones. */
  Score current() {
    Order wanted = wanted();
    if (score != null && wanted.equals(order)) {
      return score;
    }
    worker.cancel();
    Score fresh = wanted.set();
    show(wanted, fresh);
    return fresh;
  }

  /** Brings the pages up to date without waiting for them. */
  void refresh() {
    Order wanted = wanted();
    worker.cancel();
    if (session.isOpen() && !wanted.equals(order)) {
      worker.start(
          "Laying out the lead sheet",
          ticket -> {
            Score fresh = wanted.set();
            ticket.deliver(() -> show(wanted, fresh));
          },
          session::warn);
    }
  }

  /** Takes down the pages of a song that was closed. */
  void clear() {
    worker.cancel();
    show(null, null);
  }

  private Order wanted() {
    return new Order(session.song(), session.reading(), session.sheetOptions());
  }

  private void show(@Nullable Order done, @Nullable Score result) {
    order = done;
    score = result;
    changed.run();
  }
}
