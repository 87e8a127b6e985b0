package org.chordbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chordbench.cli.Terminal.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private Terminal terminal;

  @BeforeEach
  void writeASong(@TempDir Path folder) throws IOException {
    terminal = new Terminal(folder);
    terminal.write("v1.2.csv", "0,2,C\n2,4,Am7/G\n");
  }

  @Test
  void printsChordLabelsAndNothingElseByDefault() {
    assertThat(terminal.run("export ~/v1.2.csv"))
        .isEqualTo(
            new Result(0, "0.000000\t2.000000\tC:maj\n2.000000\t4.000000\tA:min7/b7\n", List.of()));
  }

  @Test
  void namesEveryFormatAfterTheStem() {
    terminal.run(
        "export ~/v1.2.csv --out-dir ~/new/out --format"
            + " lab,beats,keys,sections,jams,project,text,chordpro,musicxml,pdf,midi,ireal");

    String endings = "lab beats key.lab sections.lab jams chordbench txt cho musicxml pdf mid html";
    assertThat(terminal.list("new/out"))
        .containsExactlyInAnyOrder(endings.replaceAll("\\S+", "v1.2.$0").split(" ", -1));
  }

  @Test
  void theEndingOfTheOutputChoosesTheFormatUnlessOneIsGiven() {
    terminal.run("export ~/v1.2.csv -o ~/a.MIDI");
    terminal.run("export ~/v1.2.csv -o ~/a.txt --format lab");

    assertThat(terminal.file("a.MIDI")).binaryContent().startsWith("MThd".chars().toArray());
    assertThat(terminal.file("a.txt")).content().startsWith("0.000000\t");
  }

  @Test
  void transposesAndWritesTheShapesForACapo() {
    assertThat(terminal.run("export ~/v1.2.csv --transpose -2").out())
        .contains("Bb:maj", "G:min7/b7");
    assertThat(terminal.run("export ~/v1.2.csv --capo 5 --vocabulary majmin").out())
        .contains("G:maj\n", "E:min\n");
  }

  @Test
  void aProjectWithGivenBeatsIsReplacedOnlyByOneWithTheSameBeats() throws IOException {
    terminal.write("a.beats", "0 1\n1 2");
    terminal.write("other.lab", "0 4 D");
    terminal.run("export ~/v1.2.csv --beats ~/a.beats -o ~/a.chordbench");

    assertThat(terminal.run("export ~/other.lab -o ~/a.chordbench").code()).isEqualTo(1);
    assertThat(terminal.run("export ~/other.lab --beats ~/a.beats -o ~/a.chordbench").code())
        .isZero();
  }

  @Test
  void aProjectKeepsItsChordsAndItsReadingApart() {
    terminal.run("export ~/v1.2.csv --transpose 2 -o ~/a.chordbench");

    assertThat(terminal.run("export ~/a.chordbench").out()).contains("D:maj");
    assertThat(terminal.run("export ~/a.chordbench --transpose 0").out()).contains("C:maj");
  }
}
