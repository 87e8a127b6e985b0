package org.chordbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.chordbench.cli.Terminal.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          transcribe                                   | 2 | INPUT
          trancsribe ~/a.lab                           | 2 | 'trancsribe' is not a command; choose from transcribe, export
          export ~/a.lab --bogus                       | 2 | there is no option --bogus
          export ~/a.lab --format lab,mid              | 2 | --format must be one of pdf,
          export ~/a.lab --jobs x                      | 2 | --jobs must be a whole number, not 'x'
          export ~/a.lab --jobs 0                      | 2 | --jobs must be at least 1
          export ~/a.lab --capo 13                     | 2 | --capo must be from 0 to 12, not 13
          export ~/a.lab --format pdf                  | 2 | pdf is not text, and needs -o or --out-dir
          export ~/a.lab --format lab,jams             | 2 | several formats need --out-dir
          export ~/a.lab ~/b.lab                       | 2 | several inputs need --out-dir
          export ~/a.lab -o ~/b.lab --out-dir ~/out    | 2 | give -o or --out-dir, not both
          transcribe ~/a.mp3 --engine best             | 2 | there is no engine 'best'
          transcribe ~/a.mp3 --set depth               | 2 | --set must be NAME=VALUE, not 'depth'
          transcribe ~/a.mp3 --set depth=1             | 2 | has no parameter 'depth'
          transcribe ~/a.mp3 --engine crp --model x    | 2 | the crp engine takes no --model
          features ~/a.mp3 --stage x --out-dir ~/out   | 2 | has no stage 'x'
          ~/gone.mp3                                   | 1 | gone.mp3: no such file or folder
          transcribe ~/gone.mp3                        | 1 | gone.mp3: no such file or folder
          transcribe ~/a.mp3                           | 1 | a.mp3:
          transcribe ~/a.mp3 --sheet ~/a.mp3           | 1 | a.mp3:
          export ~/a.lab --beats ~/gone.beats          | 1 | gone.beats: no such file or folder
          export ~/a.lab --beats ~/a.lab               | 1 | a.lab: line 1: 'C' is not a position in the bar
          export ~/a.lab -o ~/gone/a.pdf               | 1 | gone/a.pdf: its folder does not exist
          export ~/a.lab --out-dir ~/a.mp3             | 1 | a.mp3: a file of that name is in the way
          export ~/a.lab -o ~/a.lab                    | 1 | a.lab: is an input; it was not overwritten
          export ~/a.lab -o ~/a.mp3                    | 1 | a.mp3: is named as a recording; it was not overwritten
          """)
  void aMistakeGetsOneLineAndItsExitCodeAndChangesNothing(String line, int code, String message)
      throws IOException {
    Terminal terminal = new Terminal(folder);
    Path labels = terminal.write("a.lab", "0 2 C\n2 4 G\n");
    Path text = terminal.write("a.mp3", "not sound");

    Result result = terminal.run(line);

    assertThat(result.err())
        .singleElement()
        .asString()
        .startsWith("chordbench: ")
        .contains(message);
    assertThat(result.code()).isEqualTo(code);
    assertThat(result.out()).isEmpty();
    assertThat(terminal.list("")).containsExactlyInAnyOrder("a.lab", "a.mp3");
    assertThat(labels).hasContent("0 2 C\n2 4 G\n");
    assertThat(text).hasContent("not sound");
  }

  @ParameterizedTest
  @ValueSource(strings = {"transcribe", "export", "evaluate", "features", "train"})
  void eachCommandIsListedAndHasHelp(String command) {
    Terminal terminal = new Terminal(folder);

    assertThat(terminal.run("--help").out()).contains("  " + command + " ");
    assertThat(terminal.run(command + " --help").out()).startsWith("Usage: chordbench " + command);
    assertThat(terminal.run(command + " --version").out()).startsWith("Chordbench ");
  }
}
