package org.chordbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.chordbench.analysis.Engines;
import org.chordbench.analysis.Transcriber;
import org.chordbench.analysis.stage.Analysis;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Settings;
import org.chordbench.format.BeatFiles;
import org.chordbench.format.ChordFiles;
import org.chordbench.format.ChromaFiles;
import org.chordbench.transcription.Metadata;
import org.chordbench.transcription.Transcription;

/**
 * Counts the corrections that a {@link SimulatedUser} needs with and without Fix once. The argument
 * is a folder of songs, each with {@code .bothchroma.csv}, {@code .beats} and {@code .lab} files.
 */
public final class FixOnceBenchmark {
  private record Counts(int without, int with) {}

  private FixOnceBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    List<Counts> songs = new ArrayList<>();
    System.out.println("song\twithout\twith");
    for (String stem : ChromaCorpus.stems(Path.of(arguments[0]))) {
      SimulatedUser user = new SimulatedUser(ChordFiles.read(Path.of(stem + ".lab")));
      Transcription song = analyse(stem);
      Counts counts = new Counts(user.corrections(song, false), user.corrections(song, true));
      System.out.println(
          Path.of(stem).getFileName() + "\t" + counts.without() + "\t" + counts.with());
      songs.add(counts);
    }
    report(songs);
  }

  private static Transcription analyse(String stem) throws IOException {
    Given beats = Given.NOTHING.with(Given.GRID, BeatFiles.read(Path.of(stem + ".beats")));
    Analysis analysis = new Analysis(ChromaFiles.read(Path.of(stem + ChromaFiles.ENDING)));
    Analysis.Run run = analysis.run(Settings.DEFAULTS, beats, Analysis.Listener.NONE);
    return Transcriber.transcribe(run, Engines.defaultEngine(), Metadata.NONE);
  }

  private static void report(List<Counts> all) {
    List<Counts> songs = all.stream().filter(song -> song.without() > 0).toList();
    Median median = new Median();
    System.out.printf(
        Locale.ROOT,
        """
        %d of %d songs need corrections: Fix once helps %d and hinders %d
        median of the songs' ratios: %.3f
        median corrections: %.1f without, %.1f with
        all corrections: %d without, %d with
        """,
        songs.size(),
        all.size(),
        songs.stream().filter(song -> song.with() < song.without()).count(),
        songs.stream().filter(song -> song.with() > song.without()).count(),
        median.evaluate(songs.stream().mapToDouble(s -> (double) s.with() / s.without()).toArray()),
        median.evaluate(songs.stream().mapToDouble(Counts::without).toArray()),
        median.evaluate(songs.stream().mapToDouble(Counts::with).toArray()),
        songs.stream().mapToInt(Counts::without).sum(),
        songs.stream().mapToInt(Counts::with).sum());
  }
}
