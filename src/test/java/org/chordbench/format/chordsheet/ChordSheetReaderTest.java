package org.chordbench.format.chordsheet;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.chordbench.analysis.align.ChordSheet;
import org.chordbench.analysis.stage.AnalysisException;
import org.chordbench.core.FileException;
import org.chordbench.theory.ChordSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChordSheetReaderTest {
  @Test
  void aPastedSheetGivesItsChordsAndItsRepeats() {
    String text =
        """
        Paper Boats
        Tuning: E A D G B E
        Key: G
        Capo on 2nd fret

        G     320003
        Cadd9 x-3-2-0-3-3

        [Intro] G D/F# x2
        e|-----3-----|
        B|---0---0---|

        [Verse 1]
        G          Em7
        A man came down the river

        Chorus:
        C     D   (let ring)
        Am I the one

        [Verse 2]
        Go go go

        Repeat chorus (x2)
        """;

    assertThat(lines(text))
        .containsExactly("G D/F#", "G D/F#", "G Em7", "C D", "G Em7", "C D", "C D");
    assertThat(ChordSheetReader.parse(text).capo()).isEqualTo(2);
    assertThat(ChordSheetReader.parse(text).lines())
        .extracting(ChordSheet.Line::opensSection)
        .startsWith(true, false, true, true);
  }

  @Test
  void chordProGivesInlineChordsGridsAndRecalledChoruses() {
    String text =
        """
        # [F] in a comment
        {title: A}
        {capo: 3}
        {define: Am base-fret 1 frets x 0 2 2 1 0}
        {start_of_grid shape="4x4" label="Intro"}
        |: C . . . | G~Am / . . | % . . . :|
        {end_of_grid}
        {soc}
        [*softly][F]Row, [G7]row [N.C.]on
        [C]
        {eoc}
        {start_of_abc}
        C D E F
        {end_of_abc}
        [Dm]A man [Bb]sings
        {chorus}
        """;

    assertThat(lines(text)).containsExactly("C G Am", "F G7 N.C.", "C", "Dm Bb", "F G7 N.C.", "C");
    assertThat(ChordSheetReader.parse(text).capo()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "C-G-Am-F = C G Am F",
        "C - G -- Am, F... = C G Am F",
        "C---G---Am = C G Am",
        "|: C G Am :| = C G Am",
        "C G Am :| = C G Am",
        "| C / / / | G7/ / | = C G7",
        "C*  (G)  Am! = C G Am",
        "(C G) Am = C G Am",
        "Solo - C G = C G",
        "Guitar solo: Am = Am",
        "[ch]C[/ch]   [ch]G[/ch] = C G",
        "(C)Row your (G7)boat (gently) = C G7",
        "C\u00a0\u00a0B♭\tF♯m = C Bb F#m",
        "C7(b9,#11) A-7 = C7(b9,#11) Am7",
        "C:maj A:min7 = C Am7",
        "am c g = Am C G",
        "C Co G = C Cdim G",
        "Hm G B = Bm G Bb",
        "C G Am hold = C G Am",
        "A = A"
      })
  void chordsAreFoundAmongWhatPeoplePutAroundThem(String line, String expected) {
    assertThat(lines(line)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A man",
        "Am I",
        "Am I a fool",
        "A bad day",
        "Ah ah ah",
        "Do do do",
        "Go",
        "a",
        "Be a",
        "Ha ha",
        "E|--0--2h3--|",
        "A-----2-----",
        "G |-0-0-0-0-|",
        "D D U U D U",
        "Key of A",
        "[A]",
        "[Bridge]",
        "(a little slower)"
      })
  void wordsAndTablatureAreNotChords(String line) {
    assertThat(lines("F Bb\n" + line)).containsExactly("F Bb");
  }

  @ParameterizedTest
  @CsvSource({"Capo 4,4", "CAPO: III,3", "(capo at the 11th fret),11", "No capo,0"})
  void aCapoIsReadInItsUsualWordings(String line, int fret) {
    assertThat(ChordSheetReader.parse(line + "\nC G").capo()).isEqualTo(fret);
  }

  @Test
  void aFileIsReadInAnyEncodingAndIsNamedIfItHasNoChords(@TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("a.txt"), "B♭ F\r\nla la\r\n", UTF_16);
    Path lyrics = Files.writeString(folder.resolve("b.txt"), "Only words\nN.C.\n");

    assertThat(ChordSheetReader.read(sheet)).isEqualTo(ChordSheetReader.parse("Bb F"));
    assertThatThrownBy(() -> ChordSheetReader.read(lyrics))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("b.txt: no chords were found");
  }

  @Test
  void mistypedChordsAreNamedButWordsAreNot() {
    assertThat(ChordSheetReader.parse("C G Am F Gmjr7 Coda\nB52 bombers").unread())
        .containsExactly("Gmjr7");
    assertThat(ChordSheetReader.parse("[Bridge] [C]A4 [C¡ã]la [G]la").unread())
        .containsExactly("C¡ã");
  }

  @Test
  void aSongbookIsRefused() {
    assertThatThrownBy(() -> ChordSheetReader.parse("C G Am F x8\n".repeat(100)))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("one song");
  }

  @Property(tries = 300, seed = "7")
  void noTextHidesTheChordsBeforeIt(
      @ForAll
          @StringLength(max = 60)
          @Chars({
            'A', 'H', 'm', 'x', '2', '[', ']', '(', ')', '{', '}', ':', '|', '-', '$', '\\', ' ',
            '\n'
          })
          String noise) {
    assertThat(lines("[F]la [G]la\n" + noise)).startsWith("F G");
  }

  private static List<String> lines(String text) {
    return ChordSheetReader.parse(text).lines().stream()
        .map(
            line ->
                line.chords().stream()
                    .map(chord -> ChordSymbol.of(chord).ascii())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
