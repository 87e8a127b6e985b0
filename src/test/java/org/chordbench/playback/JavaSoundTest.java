package org.chordbench.playback;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.playback.Sound.sine;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the real Java Sound path in a child JVM, whose only device is a null sink of a PulseAudio
 * server that the test starts in its own folder. The machine's own sound is never touched.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class JavaSoundTest {
  @TempDir Path folder;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopProcesses() throws InterruptedException {
    for (Process process : processes) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void whatReachesTheSinkIsTheChosenStretchInStereoSlowedAtItsOwnPitch() throws Exception {
    assumeTrue(hasPulseAudio(), "PulseAudio, parec or ALSA's pulse plug-in is absent");
    Path socket = folder.resolve("socket");
    Process server =
        start(
            "server",
            "pulseaudio",
            "-n",
            "--daemonize=no",
            "--exit-idle-time=-1",
            "--use-pid-file=no",
            "--disable-shm",
            "--realtime=no",
            "--high-priority=no",
            "--load=module-null-sink sink_name=sink rate=44100 channels=2",
            "--load=module-native-protocol-unix auth-anonymous=1 socket=" + socket);
    while (!Files.exists(socket)) {
      assertThat(server.waitFor(50, MILLISECONDS))
          .as(Files.readString(folder.resolve("server.err")))
          .isFalse();
    }
    Process recorder =
        start(
            "sink",
            "parec",
            "--device=sink.monitor",
            "--format=float32le",
            "--rate=44100",
            "--channels=2",
            "--latency-msec=30");
    while (Files.size(folder.resolve("sink.out")) == 0) {
      assertThat(recorder.waitFor(50, MILLISECONDS)).isFalse();
    }

    assertThat(perform("pcm.default { type pulse }"))
        .containsExactly("device true", "stopped", "position 2.0");

    recorder.destroy();
    recorder.waitFor();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("sink.out")));
    float[] heard = new float[bytes.capacity() / Float.BYTES];
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(heard);
    // Counting the sound itself stays right if a busy machine leaves gaps in it.
    assertThat(secondsOf(Sound.channel(heard, 0), 440)).isBetween(1.6, 2.1);
    assertThat(secondsOf(Sound.channel(heard, 1), 660)).isBetween(1.6, 2.1);
    assertThat(secondsOf(Sound.channel(heard, 1), 440)).isZero();
    assertThat(secondsOf(Sound.channel(heard, 0), 1100)).isLessThan(0.1);
  }

  @Test
  void withoutADeviceThePlayerSaysSoAndKeepsItsPlace() throws Exception {
    assertThat(perform("")).containsExactly("device false", Player.NO_DEVICE, "position 1.0");
  }

  private List<String> perform(String alsaConfiguration) throws Exception {
    Files.writeString(folder.resolve("alsa.conf"), alsaConfiguration);
    Track track = Sound.track(t -> sine(t >= 1 && t < 2 ? 440 : 1100).applyAsDouble(t), sine(660));
    Path file = Sound.writeWav(track, 4, folder.resolve("song.wav"));
    Process player =
        start(
            "player",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Performance.class.getName(),
            file.toString());
    assertThat(player.waitFor(200, SECONDS)).isTrue();
    assertThat(player.exitValue()).as(Files.readString(folder.resolve("player.err"))).isZero();
    return Files.readAllLines(folder.resolve("player.out"));
  }

  private static double secondsOf(Sound sound, double hertz) {
    int windows = sound.samples().length * 50 / Track.RATE;
    return IntStream.range(0, windows)
            .filter(i -> sound.between(i / 50.0, (i + 1) / 50.0).amplitude(hertz) > 0.25)
            .count()
        / 50.0;
  }

  private Process start(String name, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve(name + ".out").toFile())
            .redirectError(folder.resolve(name + ".err").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH", "LANG", "LC_ALL"));
    environment.put("HOME", folder.toString());
    environment.put("XDG_RUNTIME_DIR", folder.toString());
    environment.put("ALSA_CONFIG_PATH", folder.resolve("alsa.conf").toString());
    environment.put("PULSE_SERVER", "unix:" + folder.resolve("socket"));
    environment.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder.resolve("no-bus"));
    environment.put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder.resolve("no-bus"));
    processes.add(builder.start());
    return processes.get(processes.size() - 1);
  }

  private static boolean hasPulseAudio() throws IOException {
    try (Stream<Path> libraries = Files.list(Path.of("/usr/lib"))) {
      return Files.isExecutable(Path.of("/usr/bin/pulseaudio"))
          && Files.isExecutable(Path.of("/usr/bin/parec"))
          && Stream.concat(libraries, Stream.of(Path.of("/usr/lib"), Path.of("/usr/lib64")))
              .anyMatch(
                  path -> Files.exists(path.resolve("alsa-lib/libasound_module_pcm_pulse.so")));
    }
  }
}
