package org.chordbench.theory;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How to hold any chord on a guitar or ukulele: the familiar shape where there is one, otherwise
 * the easiest that a search finds.
 *
 * <p>On the guitar the chord's bass is the lowest note. The ukulele has no bass strings, so an
 * inversion has the shape of its root position, and a foreign bass note joins the chord if a string
 * is free. Where strings are short, the fifth goes first, then inner extensions, then the root.
 */
public final class Fingerings {
  private record Question(Chord.Tonal chord, Instrument instrument) {}

  private static final Map<Question, Optional<Fingering>> ANSWERS = new ConcurrentHashMap<>();

  private Fingerings() {}

  /** The fingering of a chord; nothing for no chord, an unknown one, or the piano. */
  public static Optional<Fingering> of(Chord chord, Instrument instrument) {
    return chord instanceof Chord.Tonal tonal && !instrument.strings().isEmpty()
        ? ANSWERS.computeIfAbsent(new Question(tonal, instrument), Fingerings::answer)
        : Optional.empty();
  }

  private static Optional<Fingering> answer(Question question) {
    Instrument instrument = question.instrument();
    ChordTones tones = ChordTones.of(question.chord());
    Chord.Tonal chord =
        instrument == Instrument.UKULELE && tones.ranked().contains(tones.bass())
            ? question.chord().withBass(Degree.ROOT)
            : question.chord();
    return FamiliarShapes.find(chord, instrument)
        .or(() -> ShapeSearch.easiest(ChordTones.of(chord), instrument));
  }
}
