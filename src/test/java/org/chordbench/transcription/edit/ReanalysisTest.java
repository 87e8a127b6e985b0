package org.chordbench.transcription.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;
import static org.chordbench.transcription.Charts.song;
import static org.chordbench.transcription.Charts.text;

import org.chordbench.theory.Key;
import org.chordbench.theory.Note;
import org.chordbench.transcription.Metadata;
import org.chordbench.transcription.Transcription;
import org.junit.jupiter.api.Test;

class ReanalysisTest {
  private static final Key G_FLAT = new Key(Note.of('G', -1), Key.Mode.MAJOR);

  @Test
  void pinsSurviveAndAllOtherChordsAreNew() {
    Transcription current =
        ChordEdits.set(ChordEdits.confirm(song("C F G C"), 0, 2), 5, 6, chord("E:7"));
    assertThat(text(Reanalysis.merge(current, song("D D:min A A:min"))))
        .isEqualTo("C@0! Dm@2 A@4 E7@5! Am@6");
  }

  @Test
  void aChangeThatLiesJustBesideAPinLeavesNoStub() {
    Transcription current = ChordEdits.set(song("C F G"), 2.1, 3.9, chord("D:min"));
    assertThat(text(Reanalysis.merge(current, song("C F G")))).isEqualTo("C@0 Dm@2.1! G@3.9");
  }

  @Test
  void correctedPartsAndMetadataSurviveUntilTheyAreReleased() {
    Transcription current =
        GridEdits.halveTempo(SongEdits.setTuning(SongEdits.setKey(song("C F"), G_FLAT), -30))
            .withMetadata(new Metadata("Mine", ""));
    Transcription fresh =
        SectionEdits.split(song("F# C#"), 2)
            .withMetadata(new Metadata("Tag", "Band"))
            .withTuningCents(5);
    Transcription merged = Reanalysis.merge(current, fresh);
    assertThat(text(merged)).isEqualTo("Gb@0 Db@2");
    assertThat(merged)
        .isEqualTo(current.withChords(merged.chords()).withSections(fresh.sections()));
    assertThat(
            Reanalysis.merge(SongEdits.release(current, Transcription.Part.TUNING), fresh)
                .tuningCents())
        .isEqualTo(5);
    assertThat(Reanalysis.merge(song("C"), fresh).metadata().title()).isEqualTo("Tag");
  }

  @Test
  void aShorterRecordingLosesNoPin() {
    assertThat(text(Reanalysis.merge(ChordEdits.confirm(song("C F G"), 4, 6), song("D"))))
        .isEqualTo("D@0 N.C.@2 G@4!");
  }

  @Test
  void aKeyForAStretchRespellsThatStretchAlone() {
    Transcription changed = SongEdits.setKey(song("F# C# F# C#"), 4, 8, G_FLAT);
    assertThat(text(changed)).isEqualTo("F#@0 C#@2 Gb@4 Db@6");
    assertThat(changed.keys().valueAt(5)).contains(G_FLAT);
  }
}
