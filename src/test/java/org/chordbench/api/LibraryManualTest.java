package org.chordbench.api;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.chordbench.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the library to docs/library.md, and to what earlier releases promised. */
class LibraryManualTest {
  private static final Path MANUAL = Path.of("docs/library.md");
  private static final List<Class<?>> TYPES = List.of(Chordbench.class, Options.class, Song.class);

  @Test
  void theExampleCompilesRunsAndLetsJavaExit(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("Example.java"), find(MANUAL, "(?s)```java\n(.*?)```"));
    TestSignals.writeWav(
        TestSignals.band(120, 4, 0, "D", "B:min", "G", "A", "D"), folder.resolve("song.wav"));
    Path output = folder.resolve("output");
    Process example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java",
                "song.wav")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(example.waitFor(300, SECONDS)).as("it exits by itself").isTrue();
    } finally {
      example.destroyForcibly();
    }

    assertThat(example.exitValue()).as(Files.readString(output)).isZero();
    assertThat(Files.readString(output)).containsSubsequence("  D", "  Bm", "  G", "  A", "  D");
    try (PDDocument chart = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(chart)).containsIgnoringCase("capo 2");
    }
  }

  @Test
  void theManualNamesThisVersionAndEveryMethod() throws IOException {
    String version = "<version>(.*?)</version>";
    assertThat(find(MANUAL, version)).isEqualTo(find(Path.of("pom.xml"), version));
    assertThat(Files.readString(MANUAL))
        .contains(
            TYPES.stream()
                .flatMap(LibraryManualTest::members)
                .map(member -> "`" + member.getName() + "(")
                .toList());
  }

  @Test
  void noSignatureNamesAnInternalType() {
    assertThat(signatures())
        .noneMatch(Pattern.compile("org\\.chordbench\\.(?!api\\.)").asPredicate());
  }

  /** A line may be added to the file, but never changed or removed. */
  @Test
  void theSignaturesAreThoseThatWerePromised() throws IOException {
    assertThat(signatures())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/org/chordbench/api/signatures.txt")));
  }

  private static List<String> signatures() {
    return TYPES.stream()
        .flatMap(type -> Stream.concat(Stream.of(type), Arrays.stream(type.getClasses())))
        .flatMap(LibraryManualTest::members)
        .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
        .map(Executable::toGenericString)
        .sorted()
        .toList();
  }

  private static Stream<Executable> members(Class<?> type) {
    return Stream.<Executable>concat(
            Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()));
  }

  private static String find(Path file, String pattern) throws IOException {
    Matcher match = Pattern.compile(pattern).matcher(Files.readString(file));
    assertThat(match.find()).as(pattern).isTrue();
    return match.group(1);
  }
}
