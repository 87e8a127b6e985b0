package org.chordbench.ui.sheet;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.chordbench.ui.session.Change;
import org.chordbench.ui.session.Session;
import org.chordbench.ui.sheet.Score.Place;

/** Keeps the playhead in sight, except while the user has scrolled away from it. */
final class Follower {
  private final Session session;
  private final Pages pages;
  private final BooleanSupplier allowed;
  private Optional<Place> last = Optional.empty();

  Follower(Session session, Pages pages, BooleanSupplier allowed) {
    this.session = session;
    this.pages = pages;
    this.allowed = allowed;
    session.on(this::playheadMoved, Change.PLAYHEAD);
    session.on(() -> last = Optional.empty(), Change.TRANSPORT);
  }

  /** Finds the place again on new pages: the selection if there is one, and else the playhead. */
  void catchUp() {
    last = Optional.empty();
    playheadMoved();
    if (!session.transport().isPlaying()) {
      pages.score().ifPresent(this::revealSelection);
    }
  }

  private void revealSelection(Score score) {
    session
        .selection()
        .flatMap(selection -> score.placeAt(selection.startSeconds()))
        .filter(place -> !isInSight(score, place))
        .ifPresent(place -> pages.reveal(score, place.spot()));
  }

  private void playheadMoved() {
    if (pages.isShowing()) {
      pages.score().ifPresent(this::follow);
    }
  }

  private void follow(Score score) {
    Optional<Place> now = score.placeAt(session.transport().playheadSeconds());
    if (now.equals(last)) {
      return;
    }
    boolean leads =
        session.transport().isPlaying()
            ? last.map(place -> isInSight(score, place)).orElse(true)
            : session.selection().isEmpty();
    last = now;
    pages.repaint();
    if (leads && allowed.getAsBoolean()) {
      now.ifPresent(place -> pages.reveal(score, place.spot()));
    }
  }

  private boolean isInSight(Score score, Place place) {
    return pages.getVisibleRect().intersects(pages.box(score, place.spot()));
  }
}
