package org.chordbench.transcription.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chordbench.theory.Chord;
import org.chordbench.transcription.BeatAxis;
import org.chordbench.transcription.ChordMark;
import org.chordbench.transcription.Span;
import org.chordbench.transcription.Timeline;
import org.chordbench.transcription.Transcription;

/**
 * Carries a correction to the matching places in every repeat. Correct one place, show the user
 * {@link #places}, then {@link #apply} them, or those of them that the user keeps.
 */
public final class FixOnce {
  private static final int CONTEXT_BEATS = 16;

  private FixOnce() {}

  /**
   * Where the chords that this stretch now holds would go, each place with the chord that it would
   * get. Pinned chords and places that already have the chord are left out.
   */
  public static Timeline<Chord> places(Transcription song, double fromSeconds, double toSeconds) {
    BeatAxis axis = new BeatAxis(song.grid());
    double from = axis.beatsAt(fromSeconds);
    double to = axis.beatsAt(toSeconds);
    int reach = (int) (axis.beatsAt(song.durationSeconds()) - axis.beatsAt(0));
    List<double[]> matches = new ArrayList<>();
    for (int lag = -reach; lag <= reach; lag++) {
      int same = 0;
      for (int i = 0; i < CONTEXT_BEATS; i++) {
        for (double beat : new double[] {from - i - 0.5, to + i + 0.5}) {
          Chord here =
              song.chords().valueAt(axis.secondsAt(beat)).map(ChordMark::chord).orElse(Chord.NONE);
          Chord there =
              song.chords()
                  .valueAt(axis.secondsAt(beat + lag))
                  .map(ChordMark::chord)
                  .orElse(Chord.UNKNOWN);
          same += here.soundsLike(there) ? 1 : 0;
        }
      }
      if (Math.abs(lag) >= Math.max(4, to - from) && same >= 1.6 * CONTEXT_BEATS) {
        matches.add(new double[] {lag, same});
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match[1]));
    List<Double> taken = new ArrayList<>();
    Timeline<Chord> places = Timeline.empty();
    for (double[] match : matches) {
      if (taken.stream().anyMatch(lag -> Math.abs(lag - match[0]) < Math.max(4, to - from))) {
        continue;
      }
      taken.add(match[0]);
      for (Span<ChordMark> source : song.chords().slice(fromSeconds, toSeconds).spans()) {
        double start = axis.secondsAt(axis.beatsAt(source.startSeconds()) + match[0]);
        double end = axis.secondsAt(axis.beatsAt(source.endSeconds()) + match[0]);
        for (Span<ChordMark> target : song.chords().slice(start, end).spans()) {
          if (!target.value().pinned()
              && !target.value().chord().soundsLike(source.value().chord())) {
            places = places.overwrite(target.withValue(source.value().chord()));
          }
        }
      }
    }
    return places.merge(Chord::equals);
  }

  /** Writes and pins the chords of these places. */
  public static Transcription apply(Transcription song, Timeline<Chord> places) {
    Timeline<ChordMark> chords = song.chords();
    for (Span<Chord> place : places.spans()) {
      chords = ChordEdits.write(chords, place.startSeconds(), place.endSeconds(), place.value());
    }
    return song.withChords(chords);
  }
}
