package org.chordbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.chordbench.analysis.Transcriber;
import org.chordbench.core.FileException;
import org.chordbench.format.Project;
import org.chordbench.transcription.Transcription;
import org.chordbench.transcription.edit.Reanalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code chordbench transcribe}. */
@Command(
    name = "transcribe",
    description = "Find the chords, beats, keys and sections of recordings.",
    mixinStandardHelpOptions = true,
    versionProvider = OpenCommand.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TranscribeCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Audio, folders, NAME.bothchroma.csv, or a project to analyse again.")
  private List<Path> arguments;

  @Mixin private Destination destination;
  @Mixin private EngineOptions engine;
  @Mixin private Annotations annotations;
  @Mixin private Presentation presentation;
  @Mixin private Batch batch;

  @Override
  public Integer call() throws FileException, InterruptedException {
    if (engine.listIfAsked()) {
      return ExitCode.OK;
    }
    batch.protect(engine.check());
    Inputs inputs = new Inputs(arguments, Inputs.Kind.SOUND, destination.folder());
    batch.protect(annotations.files(inputs));
    return batch.run(
        inputs, destination.plan(inputs, batch), input -> destination.writer(transcribe(input)));
  }

  private Project transcribe(Input input) throws FileException {
    EngineOptions.Prepared analysis = engine.prepare(input, annotations.read(input));
    Transcription known = analysis.project().song();
    Transcription found =
        Transcriber.transcribe(analysis.run(), analysis.engine(), known.metadata());
    return presentation.apply(analysis.project().withSong(Reanalysis.merge(known, found)), input);
  }
}
