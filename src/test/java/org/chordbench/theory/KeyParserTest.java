package org.chordbench.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyParserTest {
  @ParameterizedTest
  @CsvSource({
    "Eb:maj, E♭ major",
    "F#:min, F♯ minor",
    "C# minor, C♯ minor",
    "f♯m, F♯ minor",
    "B flat major, B♭ major",
    "E-flat Minor, E♭ minor",
    "bb minor, B♭ minor",
    "b minor, B minor",
    "A, A major",
    "AM, A major",
    "Key of G, G major",
    "D:dorian, D minor",
    "G:mixolydian, G major"
  })
  void readsAKeyAsFilesAndPeopleWriteIt(String text, String key) {
    assertThat(KeyParser.parse(text).map(Key::toString)).contains(key);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "H", "C7", "Chorus", "minor", "N"})
  void refusesWhatIsNoKey(String text) {
    assertThat(KeyParser.parse(text)).isEmpty();
  }
}
