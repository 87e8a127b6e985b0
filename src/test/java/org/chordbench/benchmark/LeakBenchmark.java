package org.chordbench.benchmark;

import static org.assertj.swing.edt.GuiActionRunner.execute;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.swing.JTabbedPane;
import org.chordbench.transcription.Transcription;
import org.chordbench.ui.OpenWindow;
import org.chordbench.ui.session.Session;

/**
 * Opens, analyses, shows in every view and closes songs in the real window, and reports what the
 * process holds after each. The arguments are the number of songs, and recordings to take in turn.
 *
 * <p>It reads Linux's {@code /proc}. For the resident size to show native leaks alone, fix the heap
 * ({@code -Xms400m -Xmx400m -XX:+AlwaysPreTouch}), keep the compiler small ({@code
 * -XX:TieredStopAtLevel=1}), and set {@code MALLOC_ARENA_MAX=1}, since the C library gives back
 * little of what other arenas have freed.
 */
public final class LeakBenchmark {
  private static final double MIB = 1 << 20;

  private LeakBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    OpenWindow window = Screen.launch();
    Session session = window.session();
    List<Reference<?>> sources = new ArrayList<>();
    System.out.println(
        "song\theap MiB\tresident MiB\tthreads\tfiles\tsongs held\tchords\tbars\tfile");
    for (int count = 0; count < Integer.parseInt(arguments[0]); count++) {
      Path file = Path.of(arguments[1 + count % (arguments.length - 1)]);
      execute(() -> window.open(file));
      Screen.await(window::isAnalysed);
      if (execute(session::message).warning()) {
        System.out.println(execute(session::message).text());
      }
      sources.add(
          execute(() -> new WeakReference<>(session.analyser().analysis().orElseThrow().source())));
      showEveryView(window);
      Transcription song = execute(session::song);
      execute(session::close);
      awaitRelease(sources.get(count));
      System.out.printf(
          Locale.ROOT,
          "%d\t%s\t%d\t%d\t%d\t%s%n",
          count + 1,
          holdings(),
          sources.stream().filter(source -> source.get() != null).count(),
          song.chords().size(),
          song.grid().bars().size(),
          file.getFileName());
    }
    System.exit(0);
  }

  private static void showEveryView(OpenWindow window) throws InterruptedException {
    JTabbedPane views = execute(() -> (JTabbedPane) Screen.named(window, "Views"));
    for (int view = views.getTabCount() - 1; view >= 0; view--) {
      int index = view;
      execute(() -> views.setSelectedIndex(index));
      Thread.sleep(300);
    }
  }

  /** A cancelled worker holds its song until its next check, so this waits up to ten seconds. */
  private static void awaitRelease(Reference<?> source) throws InterruptedException {
    int tries = 0;
    do {
      Thread.sleep(500);
      ManagementFactory.getMemoryMXBean().gc();
    } while (source.get() != null && ++tries < 20);
  }

  private static String holdings() throws IOException {

    releaseFreeNativeMemory();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    try (Stream<Path> files = Files.list(Path.of("/proc/self/fd"))) {
      return String.format(
          Locale.ROOT,
          "%.1f\t%.0f\t%d\t%d",
          heap / MIB,
          1024 * status("VmRSS") / MIB,
          status("Threads"),
          files.count());
    }
  }

  /** The C library keeps memory that was freed, the compiler's above all, unless it is asked. */
  private static void releaseFreeNativeMemory() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "systemTrimNativeHeap",
              null,
              null);
    } catch (JMException e) {
      throw new IllegalStateException("this Java cannot trim the native heap", e);
    }
  }

  private static long status(String name) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith(name + ":"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
