package org.chordbench.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chordbench.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Sonic Visualiser's test signal, in files named {@code rate-channels[-bits]}. */
class AudioConformanceTest {
  private static final Set<String> LOSSY = Set.of("aac", "mp3", "ogg", "opus", "wma");

  @TestFactory
  List<DynamicTest> everyFileDecodesToItsStatedSignal() throws IOException {
    try (Stream<Path> files = Files.walk(SharedData.require("conformance/audio"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> DynamicTest.dynamicTest(file.toString(), () -> check(file)))
          .toList();
    }
  }

  private static void check(Path file) throws IOException {
    String[] name = file.getFileName().toString().split("[-.]", -1);
    int rate = Integer.parseInt(name[0]);
    int channels = Integer.parseInt(name[1]);
    float[] samples = new float[3 * rate * channels];
    int frames;
    try (AudioStream stream = AudioStream.open(file, rate, channels)) {
      frames = stream.read(samples);
    }
    boolean lossy = LOSSY.contains(file.getParent().getFileName().toString());
    assertThat((double) frames / rate)
        .as("length of %s", file)
        .isCloseTo(2, within(lossy ? 0.02 : 0));
    int compared = Math.min(frames, 2 * rate);
    for (int channel = 0; channel < channels; channel++) {
      double squares = 0;
      for (int i = 0; i < compared; i++) {
        squares +=
            Math.pow(samples[i * channels + channel] - expected(channel, (double) i / rate), 2);
      }
      assertThat(Math.sqrt(squares / compared))
          .as("error in channel %d of %s", channel, file)
          .isLessThan(lossy ? 0.1 : 0.01);
    }
  }

  private static double expected(int channel, double seconds) {
    return switch (channel) {
      case 0 -> Math.sin(2 * Math.PI * 600 * seconds);
      case 1 -> {
        double pulse = Math.max(0, 1 - Math.abs(seconds % 0.5 - 0.0025) / 0.0025);
        yield seconds % 1 < 0.5 ? pulse : -pulse;
      }
      default -> channel / 20.0;
    };
  }
}
