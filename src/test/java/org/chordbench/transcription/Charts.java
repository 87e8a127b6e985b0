package org.chordbench.transcription;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chordbench.theory.Chord;
import org.chordbench.theory.ChordSymbol;
import org.chordbench.theory.Harte;

/** Small songs written as text, at 120 bpm in 4/4, so that a bar lasts two seconds. */
public final class Charts {
  private Charts() {}

  public static Chord chord(String harte) {
    return Harte.parse(harte).orElseThrow();
  }

  /** One Harte chord a bar, separated by spaces. Equal neighbours stay apart. */
  public static Transcription song(String bars) {
    List<Chord> chords = Arrays.stream(bars.split(" +", -1)).map(Charts::chord).toList();
    double[] edges = IntStream.rangeClosed(0, chords.size()).mapToDouble(bar -> 2 * bar).toArray();
    return Transcription.ofChords(Timeline.between(edges, chords))
        .withGrid(grid("1234".repeat(chords.size())));
  }

  /** A beat every half second, with these positions in the bar. */
  public static BeatGrid grid(String positions) {
    return new BeatGrid(
        IntStream.range(0, positions.length())
            .mapToObj(i -> new Beat(i / 2.0, positions.charAt(i) - '0'))
            .toList(),
        Metre.FOUR_FOUR);
  }

  /** Each chord with its start, and a mark if it is pinned: {@code C@0 Am@2.5!}. */
  public static String text(Transcription song) {
    return song.chords().spans().stream()
        .map(
            span ->
                ChordSymbol.of(span.value().chord()).ascii()
                    + "@"
                    + (Math.round(span.startSeconds() * 1000) / 1000.0 + "").replaceAll("\\.0$", "")
                    + (span.value().pinned() ? "!" : ""))
        .collect(Collectors.joining(" "));
  }
}
