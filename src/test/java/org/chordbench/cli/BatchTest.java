package org.chordbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chordbench.cli.Terminal.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private Terminal terminal;

  @BeforeEach
  void writeTwoSongs(@TempDir Path folder) throws IOException {
    terminal = new Terminal(folder);
    terminal.write("in/a.lab", "0 2 A");
    terminal.write("in/c.lab", "0 2 C");
  }

  @Test
  void aBadFileIsReportedAndTheRestAreWritten() throws IOException {
    terminal.write("in/b.lab", "0 2 C\n2 4 what");

    Result result = terminal.run("export ~/in ~/gone.lab --out-dir ~/out --jobs 1");

    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err())
        .containsExactly(
            "chordbench: [1/4] in/a.lab",
            "chordbench: in/b.lab: line 2: 'what' is not a chord",
            "chordbench: [3/4] in/c.lab",
            "chordbench: gone.lab: no such file or folder");
    assertThat(terminal.list("out")).containsExactlyInAnyOrder("a.lab", "c.lab");
  }

  @Test
  void inputsWithOneStemGetNamesThatDoNotDependOnTheirOrder() throws IOException {
    terminal.write("live/a.lab", "0 2 D");
    terminal.write("live/c.csv", "0,2,E");
    terminal.write("live/c.txt", "0 2 F");

    terminal.run("export ~/in/a.lab ~/live/a.lab ~/live/c.csv ~/live/c.txt --out-dir ~/one");
    terminal.run("export ~/live/c.txt ~/live/c.csv ~/live/a.lab ~/in/a.lab --out-dir ~/two");

    for (String out : new String[] {"one", "two"}) {
      assertThat(terminal.list(out)).hasSize(4);
      assertThat(terminal.file(out + "/a-in.lab")).content().contains("A:maj");
      assertThat(terminal.file(out + "/a-live.lab")).content().contains("D:maj");
      assertThat(terminal.file(out + "/c-csv.lab")).content().contains("E:maj");
      assertThat(terminal.file(out + "/c-txt.lab")).content().contains("F:maj");
    }
  }

  @Test
  void skipExistingWritesOnlyWhatIsMissingAndDoesNotReadAFinishedInput() throws IOException {
    terminal.write("in/a.lab", "unreadable");
    terminal.write("out/a.lab", "kept");
    terminal.write("out/a.jams", "kept");
    terminal.write("out/c.lab", "kept");

    Result result = terminal.run("export ~/in --format lab,jams --out-dir ~/out --skip-existing");

    assertThat(result.code()).isZero();
    assertThat(result.err()).containsExactly("chordbench: skipped 1 of 2, whose outputs exist");
    assertThat(terminal.file("out/c.lab")).hasContent("kept");
    assertThat(terminal.file("out/c.jams")).content().contains("C:maj");
  }

  @Test
  void manyJobsGiveEachInputItsOwnOutput() throws IOException {
    for (int i = 1; i <= 30; i++) {
      terminal.write("many/" + i + ".lab", "0 " + i + " G");
    }

    assertThat(terminal.run("export ~/many --out-dir ~/out --jobs 6").err()).hasSize(30);

    for (int i = 1; i <= 30; i++) {
      assertThat(terminal.file("out/" + i + ".lab"))
          .hasContent("0.000000\t" + i + ".000000\tG:maj");
    }
  }

  @Test
  void aFolderGivesItsSongsButNotHiddenFilesOtherLanesOrEarlierOutput() throws IOException {
    terminal.write("in/disc 2/d.LAB", "0 2 D");
    terminal.write("in/._a.lab", "\0");
    terminal.write("in/a.key.lab", "0 2 A:maj");
    terminal.write("in/notes.txt", "tune down");
    terminal.write("in/out/old.lab", "0 2 E");

    assertThat(terminal.run("export ~/in ~/in/a.lab --format jams --out-dir ~/in/out").code())
        .isZero();

    assertThat(terminal.list("in/out"))
        .containsExactlyInAnyOrder("a.jams", "c.jams", "d.jams", "old.lab");
  }

  @Test
  void foldersOfBeatsSectionsAndKeysArePairedByName() throws IOException {
    terminal.write("more/a.beats", "0 1\n1 2");
    terminal.write("more/a.letters.lab", "0 2 B");
    terminal.write("more/a.key.lab", "0 2 D:maj");

    Result result =
        terminal.run(
            "export ~/in --beats ~/more --sections ~/more --keys ~/more"
                + " --format beats,sections,keys --out-dir ~/out");

    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("chordbench: in/c.lab: more has no c.beats");
    assertThat(terminal.file("out/a.beats")).hasContent("0.000000\t1\n1.000000\t2");
    assertThat(terminal.file("out/a.sections.lab")).hasContent("0.000000\t2.000000\tB");
    assertThat(terminal.file("out/a.key.lab")).hasContent("0.000000\t2.000000\tD:maj");
  }

  @Test
  void noOutputReplacesAFileThatTheBatchReads() throws IOException {
    Path beats = terminal.write("in/a.beats", "0 1\n1 2");

    Result result =
        terminal.run("export ~/in/a.lab --beats ~/in --format lab,beats,jams --out-dir ~/in");

    assertThat(result.code()).isEqualTo(1);
    assertThat(Files.readString(beats)).isEqualTo("0 1\n1 2");
    assertThat(terminal.file("in/a.lab")).hasContent("0 2 A");
    assertThat(terminal.file("in/a.jams")).exists();
  }
}
