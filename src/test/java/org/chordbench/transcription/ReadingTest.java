package org.chordbench.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;
import static org.chordbench.transcription.Charts.song;
import static org.chordbench.transcription.Charts.text;

import java.util.Optional;
import org.chordbench.theory.Instrument;
import org.chordbench.theory.Key;
import org.chordbench.theory.Notation;
import org.chordbench.theory.Note;
import org.chordbench.theory.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  private static final Key F_MAJOR = new Key(Note.of('F', 0), Key.Mode.MAJOR);
  private final Transcription inF = song("F C/3 A:min7 Bb").withKeys(Timeline.of(0, 8, F_MAJOR));

  @Test
  void thePlainReadingChangesNothing() {
    Transcription odd = song("A# A# N").withKeys(Timeline.of(0, 6, F_MAJOR));
    assertThat(Reading.PLAIN.apply(odd)).isEqualTo(odd);
  }

  @Test
  void transposingSpellsForTheNewKey() {
    Transcription shown = Reading.PLAIN.withTranspose(-1).apply(inF);
    assertThat(text(shown)).isEqualTo("E@0 B/D#@2 G#m7@4 A@6");
    assertThat(shown.mainKey().orElseThrow()).hasToString("E major");
  }

  @Test
  void aCapoLowersTheShapesButNotTheSoundOrTheNumerals() {
    Reading reading = Reading.PLAIN.withCapo(3);
    assertThat(text(reading.apply(inF))).isEqualTo("D@0 A/C#@2 F#m7@4 G@6");
    assertThat(reading.sounding().apply(inF)).isEqualTo(inF);
    assertThat(reading.withNotation(Notation.ROMAN).symbolOfStored(chord("Bb"), inF.mainKey()))
        .hasToString("IV");
  }

  @Test
  void aChordTypedUnderACapoIsStoredAsItSounds() {
    assertThat(Reading.PLAIN.withCapo(3).stored(chord("G:min/b3"), Optional.of(F_MAJOR)))
        .isEqualTo(chord("Bb:min/b3"));
    assertThat(Reading.PLAIN.withTranspose(2).withCapo(2).stored(chord("A#"), Optional.of(F_MAJOR)))
        .isEqualTo(chord("A#"));
  }

  @Test
  void simplifyingJoinsChordsThatBecomeTheSame() {
    Transcription song = song("C:maj9 C/3 D:min9 G:13");
    assertThat(text(Reading.PLAIN.withVocabulary(Vocabulary.SEVENTHS).apply(song)))
        .isEqualTo("Cmaj7@0 C@2 Dm7@4 G7@6");
    assertThat(text(Reading.PLAIN.withVocabulary(Vocabulary.MAJMIN).apply(song)))
        .isEqualTo("C@0 Dm@4 G@6");
  }

  @ParameterizedTest
  @CsvSource({
    "G D E:min C,0,GUITAR,0", "Ab Eb F:min Db,0,GUITAR,1", "Bb F G:min Eb,0,GUITAR,3",
    "B F# G#:min E,0,GUITAR,4", "G D E:min C,1,GUITAR,1", "Db Ab Bb:min Gb,0,UKULELE,1",
    "Ab Eb F:min Db,0,PIANO,0", "N,0,GUITAR,0"
  })
  void suggestsTheCapoThatGivesOpenChords(
      String chords, int transpose, Instrument instrument, int fret) {
    assertThat(Capo.suggest(song(chords), Reading.PLAIN.withTranspose(transpose), instrument))
        .isEqualTo(fret);
  }
}
