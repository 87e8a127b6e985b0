package org.chordbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class EvaluateCommandTest {
  private record Result(int code, String out, String err) {
    double at(String pointer) throws IOException {
      JsonNode node = new ObjectMapper().readTree(out).at(pointer);
      return node.isNumber() ? node.asDouble() : Double.NaN;
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void writeTwoSongsOfWhichTheShortOneIsWrong() throws IOException {
    write("ref/long.lab", "0 30 C");
    write("ref/short.lab", "0 10 G");
    write("est/long.lab", "0 30 C");
    write("est/short.lab", "0 10 E:min");
  }

  @Test
  void theTotalIsWeightedByDurationAndTheMeanIsNot() throws IOException {
    Result result = run("ref", "est", "--json");

    assertThat(result.code()).isZero();
    assertThat(result.at("/total/majmin")).isEqualTo(0.75);
    assertThat(result.at("/mean/majmin")).isEqualTo(0.5);
    assertThat(result.at("/WAOR")).isEqualTo(0.75);
    assertThat(result.at("/AOR")).isEqualTo(0.5);
    assertThat(result.at("/songs/short/root")).isZero();
  }

  @Test
  void theTableShowsSongsTotalsAndConfusions() {
    assertThat(run("ref", "est").out())
        .containsPattern("long +100.00")
        .containsPattern("majmin +75.00 +50.00")
        .containsPattern("C:maj +A:min +25.00");
  }

  @Test
  void aMissingEstimateScoresZeroUnlessItIsSkippedOnPurpose() throws IOException {
    Files.delete(folder.resolve("est/short.lab"));

    Result strict = run("ref", "est", "--json");
    assertThat(strict.code()).isEqualTo(1);
    assertThat(strict.at("/total/majmin")).isEqualTo(0.75);
    assertThat(strict.err()).contains("no chords for short");

    Result lenient = run("ref", "est", "--json", "--skip-missing");
    assertThat(lenient.code()).isZero();
    assertThat(lenient.at("/total/majmin")).isEqualTo(1);
    assertThat(lenient.err()).contains("1 of 2");
  }

  @Test
  void anUnreadableEstimateIsNamedAndTheOthersAreStillScored() throws IOException {
    write("est/long.lab", "0 30 Q:what");
    write("est/short.lab", "0 10 G");
    Result result = run("ref", "est", "--json");

    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("long.lab: line 1");
    assertThat(result.at("/total/majmin")).isEqualTo(0.25);
  }

  @Test
  void sectionsArePairedWithLettersUnlessNamesAreAskedFor() throws IOException {
    write("ref/long.letters.lab", "0 15 A\n15 30 A");
    write("ref/long.sections.lab", "0 15 intro\n15 30 verse");
    write("est/long.sections.lab", "0 30 A");

    assertThat(run("ref", "est", "--json").at("/total/Pairwise F-measure")).isEqualTo(1);
    assertThat(run("ref", "est", "--json", "--named-sections").at("/total/Pairwise F-measure"))
        .isLessThan(0.7);
  }

  @Test
  void beatsWithoutPositionsEarnNothingForBars() throws IOException {
    write("ref/long.beats", "6 1\n7 2\n8 3\n9 4\n10 1");
    write("est/long.beats", "6\n7\n8\n9\n10");
    Result result = run("ref", "est", "--json");

    assertThat(result.at("/total/F-measure")).isEqualTo(1);
    assertThat(result.at("/total/Downbeat F-measure")).isZero();
    assertThat(run("est", "ref", "--json").out()).doesNotContain("Downbeat");
  }

  @Test
  void aFileIsPairedWithAnyFileOrWithItsNamesakeInAFolder() throws IOException {
    assertThat(run("ref/short.lab", "est/long.lab", "--json").at("/total/root")).isZero();
    assertThat(run("ref/long.lab", "est", "--json").at("/total/root")).isEqualTo(1);
    assertThat(run("ref", "est/long.lab", "--json").at("/total/root")).isEqualTo(1);
  }

  @Test
  void severalEstimatesAreRanked() throws IOException {
    Result result = run("ref", "est", "ref", "--json");

    assertThat(result.at("/estimates/1/total/majmin")).isEqualTo(1);
    assertThat(result.at("/comparisons/0/pairs/0/losses")).isEqualTo(1);
    assertThat(run("ref", "est", "ref").out()).contains("Friedman", "too few songs");
  }

  @Test
  void pathsThatCannotBePairedGetOneLine() throws IOException {
    write("other/third.lab", "0 1 C");

    assertThat(run("ref", "nowhere").err()).hasLineCount(1).contains("nowhere: no such file");
    assertThat(run("ref", "other").err()).hasLineCount(1).contains("no label file here");
    assertThat(run("ref", "est", "--metric=nonsense").code()).isEqualTo(2);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text + "\n");
  }

  private Result run(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        new CommandLine(new EvaluateCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err, true))
            .execute(
                Arrays.stream(words)
                    .map(word -> word.startsWith("--") ? word : folder.resolve(word).toString())
                    .toArray(String[]::new));
    return new Result(code, out.toString(), err.toString());
  }
}
