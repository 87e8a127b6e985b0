package org.chordbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.chordbench.TestSignals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher through a link, in a checkout whose Maven only copies a ready jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private Terminal files;

  @BeforeEach
  void makeACheckout(@TempDir Path folder) throws IOException {
    files = new Terminal(folder);
    files.write("check out/src/main/A.java", "");
    files.write(
        "check out/packaging/jvm.options", Files.readString(Path.of("packaging/jvm.options")));
    executable("check out/chordbench", Files.readString(Path.of("chordbench")));
    executable(
        "bin/mvn",
        """
        #!/bin/sh
        echo "Maven speaks"
        echo built >> ../builds
        sleep 1
        cp ../ready.jar target/chordbench.jar
        test ! -e ../broken
        """);
    Files.createSymbolicLink(files.file("bin/chordbench"), Path.of("../check out/chordbench"));
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(files.file("ready.jar")), manifest).close();
  }

  @Test
  void buildsOnceForRunsThatStartTogetherAndAgainAfterAChange() throws Exception {
    assertThat(shell("chordbench -V & chordbench -V; wait")).matches("(Chordbench .*\n){2}");
    assertThat(files.file("builds")).hasContent("built");

    shell("touch -t 200001010000 'check out/target/chordbench.jar'; chordbench -V");

    assertThat(files.file("builds")).hasContent("built\nbuilt");
  }

  @Test
  void aFailedBuildShowsItsLogAndLeavesNothingToRun() throws Exception {
    files.write("broken", "");

    assertThat(shell("chordbench -V; echo $?")).isEqualTo("1\n");
    assertThat(files.file("errors"))
        .content()
        .endsWith("Maven speaks\nchordbench: the build failed\n");
    assertThat(files.list("check out/target")).isEmpty();
  }

  @Test
  void opensSavesAndExportsAnyPathUnderTheCLocale() throws Exception {
    TestSignals.writeWav(TestSignals.band(120, 4, 0, "D", "D"), files.file("a.wav"));

    String out =
        shell(
            """
            mv a.wav './-é 歌: 1.wav'
            chordbench transcribe '-é 歌: 1.wav' --engine crp -o '-é 歌: 1.chordbench'
            chordbench export '-é 歌: 1.chordbench' --format jams --out-dir 'ö 曲'
            cat 'ö 曲/-é 歌: 1.jams'
            rm -r 'ö 曲' ./-*
            """);

    assertThat(out).contains("\"title\": \"-é 歌: 1\"", "\"D:maj");
  }

  private void executable(String name, String text) throws IOException {
    assertThat(files.write(name, text).toFile().setExecutable(true)).isTrue();
  }

  /** The standard output of a script. It is a file, as the tests' own locale may be ASCII. */
  private String shell(String script) throws IOException {
    files.write("script", "PATH=$PWD/bin:$PATH\n" + script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "script")
            .directory(files.folder().toFile())
            .redirectError(files.file("errors").toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    builder.environment().put("LANG", "C");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CHORDBENCH_OPTS", "-XX:TieredStopAtLevel=1");
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }
}
