package org.chordbench.theory;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChordParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Fmaj7/C   | F:maj7/5
          E/G#      | E:maj/3
          E(add2)   | E:maj(2)
          C7M       | C:maj7
          C-7       | C:min7
          CΔ7       | C:maj7
          C△        | C:maj7
          Bø        | B:hdim7
          Bø7       | B:hdim7
          C°        | C:dim
          Cº7       | C:dim7
          C+        | C:aug
          B♭        | Bb:maj
          N.C.      | N
          NC        | N
          n.c.      | N
          ?         | X
          Caug7     | C:aug(b7)
          C7#5      | C:aug(b7)
          C+7       | C:aug(b7)
          C:aug7    | C:aug(b7)
          Cmaj11    | C:maj9(11)
          C6        | C:maj6
          C:6       | C:maj6
          C7sus4    | C:sus4(b7)
          C:7sus4   | C:sus4(b7)
          Csus      | C:sus4
          CM7       | C:maj7
          Cm7       | C:min7
          CMIN7     | C:min7
          CMaj7     | C:maj7
          am        | A:min
          bb        | Bb:maj
          f♯m7♭5    | F#:hdim7
          C–7       | C:min7
          C m 7     | C:min7
          Ｃｍ      | C:min
          C⁷        | C:7
          Cm(maj7)  | C:minmaj7
          Cm/maj7   | C:minmaj7
          Cadd9     | C:maj(9)
          C6/9      | C:maj6(9)
          C69       | C:maj6(9)
          C6/9/E    | C:maj6(9)/3
          B♭7(♯9)   | Bb:7(#9)
          G7(b9,13) | G:7(b9,13)
          G7b5      | G:7(*5,b5)
          Cm9b5     | C:hdim7(9)
          C7(no3)   | C:7(*3)
          Bb5       | Bb:5
          B(b5)     | B:maj(*5,b5)
          Am/G      | A:min/b7
          D/Gb      | D:maj/3
          C:maj/E   | C:maj/3
          C/b       | C:maj/7
          """)
  void readsASymbolAsItsHarteLabel(String typed, String harte) {
    assertThat(ChordParser.parse(typed).map(Harte::format)).contains(harte);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", "H7", "Chorus", "Bridge", "Add", "C/", "C:", "C7(", "C/H", "7", "C G"})
  void refusesWhatIsNoChord(String text) {
    assertThat(ChordParser.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C              | 0 4 7
          C:maj(*3)      | 0 7
          C:(b3,5)       | 0 3 7
          C:(3)          | 0 4
          C:1            | 0
          C:dim7         | 0 3 6 9
          C:sus4(b7,9)   | 0 2 5 7 10
          C:min11        | 0 2 3 5 7 10
          C:7(*5,b5,#9)  | 0 3 4 6 10
          """)
  void aHarteLabelHasTheSemitonesOfItsDefinition(String label, String semitones) {
    int mask = 0;
    for (String semitone : semitones.split(" ", -1)) {
      mask |= 1 << Integer.parseInt(semitone);
    }
    assertThat(((Chord.Tonal) Harte.parse(label).orElseThrow()).intervalMask()).isEqualTo(mask);
  }

  @Test
  void everyNameOfAQualityReadsAsThatQuality() {
    Note root = Note.of('D', 0);
    for (Quality quality : Quality.values()) {
      for (String name : quality.aliases()) {
        // An accidental straight after the letter would belong to the root.
        String typed = name.startsWith("#") ? "D(" + name + ")" : "D" + name;
        assertThat(ChordParser.parse(typed)).as(typed).contains(Chord.of(root, quality));
      }
    }
  }

  @Test
  void completesAHalfTypedChordAndItsInversions() {
    assertThat(ChordParser.completions("Am")).startsWith("Am").contains("Am7", "Amaj7");
    assertThat(ChordParser.completions("D7/")).containsExactly("D7/F♯", "D7/A", "D7/C");
    assertThat(ChordParser.completions("Q")).isEmpty();
  }

  @Property(seed = "1", tries = 1000)
  void aChordReadsBackFromItsLabelAndItsSymbol(@ForAll("chords") Chord chord) {
    ChordSymbol symbol = ChordSymbol.of(chord);
    for (String text : new String[] {Harte.format(chord), symbol.toString(), symbol.ascii()}) {
      assertThat(ChordParser.parse(text)).as(text).get().matches(chord::soundsLike);
    }
  }

  @Property(seed = "2", tries = 2000)
  void whateverIsAcceptedIsWrittenAsAHarteLabelOfTheSameSound(@ForAll("typing") String text) {
    ChordParser.parse(text)
        .ifPresent(
            chord -> assertThat(Harte.parse(Harte.format(chord))).get().matches(chord::soundsLike));
    assertThat(ChordParser.completions(text))
        .allSatisfy(symbol -> assertThat(ChordParser.parse(symbol)).isPresent());
  }

  @Provide
  Arbitrary<Chord> chords() {
    return Chords.any();
  }

  @Provide
  Arbitrary<String> typing() {
    return Arbitraries.of("b # m M maj dim sus add no + - ø ( ) / : * , 2 3 5 7 9 13 E".split(" "))
        .list()
        .ofMaxSize(5)
        .map(parts -> "C" + String.join("", parts));
  }
}
