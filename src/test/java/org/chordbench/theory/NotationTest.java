package org.chordbench.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C; MAJOR; C;           I;         1;        C
          C; MAJOR; D:min7;      ii7;       2m7;      Dm7
          C; MAJOR; G:7/3;       V7/7;      5(7)/7;   G7/B
          C; MAJOR; A#;          ♭VII;      ♭7;       B♭
          C; MAJOR; F:maj7;      IVmaj7;    4maj7;    Fmaj7
          C; MAJOR; G:7(b9);     V7(♭9);    5(7,♭9);  G7(♭9)
          G; MAJOR; A/3;         II/♯4;     2/♯4;     A/C♯
          Db; MAJOR; A;          ♭VI;       ♭6;       A
          A; MINOR; A:min;       i;         1m;       Am
          A; MINOR; F;           ♭VI;       ♭6;       F
          A; MINOR; A:minmaj7;   i(maj7);   1m(maj7); Am(maj7)
          """)
  void writesAChordByItsDegreeAndReadsItBack(
      String tonic, Key.Mode mode, String harte, String roman, String nashville, String letters) {
    Key key = new Key(Note.parse(tonic).orElseThrow(), mode);
    assertThat(Notation.ROMAN.symbol(chord(harte), Optional.of(key))).hasToString(roman);
    assertThat(Notation.NASHVILLE.symbol(chord(harte), Optional.of(key))).hasToString(nashville);
    assertThat(Notation.withLetters(roman, key)).isEqualTo(letters);
    assertThat(Notation.withLetters(nashville, key)).isEqualTo(letters);
  }

  @ParameterizedTest
  @CsvSource({"Db:dim,♯i°", "B:hdim7,viiø7", "B:dim7,vii°7", "G:aug,V+", "N,N.C."})
  void usesTheUsualSignsWithNumerals(String harte, String roman) {
    Optional<Key> key = Optional.of(new Key(new Note(0), Key.Mode.MAJOR));
    assertThat(Notation.ROMAN.symbol(chord(harte), key)).hasToString(roman);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsShownCanBeTypedBack(Notation notation) {
    Key key = new Key(Note.of('E', -1), Key.Mode.MINOR);
    for (Quality quality : Quality.values()) {
      for (int root = 0; root < 12; root++) {
        Chord chord = Chord.of(new PitchClass(root), quality).withBassAt(root % 3 * 5);
        String shown = notation.symbol(chord, Optional.of(key)).toString();
        assertThat(ChordParser.parse(Notation.withLetters(shown, key)))
            .as(shown)
            .hasValueSatisfying(typed -> assertThat(typed).as(shown).matches(chord::soundsLike));
      }
    }
  }

  @Test
  void fallsBackOnNoteNamesWithoutAKey() {
    assertThat(Notation.ROMAN.symbol(chord("Bb:min"), Optional.empty())).hasToString("B♭m");
  }
}
