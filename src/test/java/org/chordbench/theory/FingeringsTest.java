package org.chordbench.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FingeringsTest {
  @ParameterizedTest
  @CsvSource({
    "C,x32010,0003",
    "G,320003,0232",
    "F,133211,2010",
    "A:min,x02210,2000",
    "B:min,x24432,4222",
    "F#:min,244222,2120",
    "Gb:min,244222,2120",
    "E:7,020100,1202",
    "D:7,xx0212,2223",
    "Bb,x13331,3211",
    "C#:min7,x46454,4444",
    "D/3,2x0232,2220",
    "D:sus4,xx0233,0230"
  })
  void givesCommonChordsTheShapesThatPlayersKnow(String harte, String guitar, String ukulele) {
    assertThat(Fingerings.of(chord(harte), Instrument.GUITAR).orElseThrow()).hasToString(guitar);
    assertThat(Fingerings.of(chord(harte), Instrument.UKULELE).orElseThrow()).hasToString(ukulele);
  }

  @Test
  void barresAndNumbersTheFretOfAShapeUpTheNeck() {
    Fingering fingering = Fingerings.of(chord("Eb:min"), Instrument.GUITAR).orElseThrow();
    assertThat(fingering.barres()).containsExactly(new Fingering.Barre(6, 1, 5, 1));
    assertThat(fingering.firstFret()).isEqualTo(6);
  }

  @Test
  void hasNoShapeForNoChordOrThePiano() {
    assertThat(Fingerings.of(Chord.NONE, Instrument.GUITAR)).isEmpty();
    assertThat(Fingerings.of(chord("C"), Instrument.PIANO)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"GUITAR", "UKULELE"})
  void everyRootQualityAndInversionIsPlayableAndSoundsTheChord(Instrument instrument) {
    List<String> faults = new ArrayList<>();
    for (Chord.Tonal chord : vocabulary()) {
      Fingering fingering = Fingerings.of(chord, instrument).orElseThrow();
      if (!isPlayable(fingering)
          || !sounds(fingering.pitches(), chord, instrument == Instrument.GUITAR)) {
        faults.add(chord + " " + fingering);
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void putsAForeignBassNoteUnderEveryTriad() {
    for (int root = 0; root < 12; root++) {
      for (int bass = 0; bass < 12; bass++) {
        Chord.Tonal chord = Chord.of(new PitchClass(root), Quality.MAJOR).withBassAt(bass);
        Fingering fingering = Fingerings.of(chord, Instrument.GUITAR).orElseThrow();
        assertThat(isPlayable(fingering) && sounds(fingering.pitches(), chord, true))
            .as("%s %s", chord, fingering)
            .isTrue();
      }
    }
  }

  @Test
  void everyVoicingSoundsTheChordUnderOneHand() {
    for (Chord.Tonal chord : vocabulary()) {
      Voicing voicing = Voicing.of(chord).orElseThrow();
      assertThat(sounds(voicing.pitches(), chord, true)).as("%s %s", chord, voicing).isTrue();
      assertThat(voicing.pitches()).isSorted().allMatch(pitch -> pitch >= 40 && pitch <= 76);
      assertThat(voicing.upper()).hasSizeBetween(1, 5);
      assertThat(Collections.max(voicing.upper()) - voicing.upper().get(0)).isLessThan(12);
    }
    assertThat(Voicing.of(chord("C/3")).orElseThrow().pitches()).containsExactly(40, 60, 64, 67);
    assertThat(Voicing.of(Chord.UNKNOWN)).isEmpty();
  }

  private static List<Chord.Tonal> vocabulary() {
    List<Chord.Tonal> chords = new ArrayList<>();
    for (Quality quality : Quality.values()) {
      for (int root = 0; root < 12; root++) {
        Chord.Tonal chord = Chord.of(new PitchClass(root), quality);
        quality.degrees().stream().limit(4).map(chord::withBass).forEach(chords::add);
      }
    }
    return chords;
  }

  /** No wrong note, the right bass, and every note of a chord of up to three. */
  private static boolean sounds(List<Integer> pitches, Chord.Tonal chord, boolean hasBass) {
    List<PitchClass> heard = pitches.stream().map(PitchClass::new).toList();
    List<PitchClass> allowed = new ArrayList<>(List.of(chord.bassNote().pitchClass()));
    List<Degree> degrees = chord.degrees();
    for (Degree degree : degrees) {
      PitchClass pitch = chord.root().plus(degree).pitchClass();
      allowed.add(pitch);
      boolean colours = degree.number() == 7 || degree.equals(degrees.get(degrees.size() - 1));
      boolean isThird = degree.number() == 3 && chord.quality() != Quality.DOMINANT_11;
      if ((degrees.size() <= 3 || colours || isThird) && !heard.contains(pitch)) {
        return false;
      }
    }
    return allowed.containsAll(heard)
        && (!hasBass || new PitchClass(Collections.min(pitches)).equals(allowed.get(0)));
  }

  /** Within four frets, a finger for each stopped string, none crossed, nothing under a barre. */
  private static boolean isPlayable(Fingering fingering) {
    List<Integer> frets = fingering.frets();
    List<Integer> fingers = fingering.fingers();
    for (int a = 0; a < frets.size(); a++) {
      if ((frets.get(a) > 0) != (fingers.get(a) >= 1 && fingers.get(a) <= 4)) {
        return false;
      }
      for (int b = 0; b < frets.size(); b++) {
        boolean inOrder = fingers.get(a) > 0 && fingers.get(a) <= fingers.get(b);
        if (inOrder && (frets.get(a) > frets.get(b) || frets.get(b) - frets.get(a) > 3)) {
          return false;
        }
      }
    }
    return fingering.barres().stream()
        .allMatch(
            bar ->
                Collections.min(frets.subList(bar.firstString(), bar.lastString())) >= bar.fret());
  }
}
