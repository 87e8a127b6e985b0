package org.chordbench.transcription.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.song;
import static org.chordbench.transcription.Charts.text;

import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History split =
      History.of(song("C G")).edit("Split", song -> ChordEdits.split(song, 1));

  @Test
  void namesWhatWouldBeUndoneAndRedone() {
    History undone = split.edit("Delete", song -> ChordEdits.delete(song, 2, 4)).undo();
    assertThat(undone.undoName()).contains("Split");
    assertThat(undone.redoName()).contains("Delete");
    assertThat(text(undone.redo().current())).isEqualTo("C@0 C@1!");
  }

  @Test
  void aNewEditForgetsWhatWasUndoneButAnIdleOneDoesNot() {
    assertThat(split.undo().edit("Confirm", song -> ChordEdits.confirm(song, 0, 1)).redoName())
        .isEmpty();
    assertThat(split.undo().edit("Split", song -> ChordEdits.split(song, 2)).redoName())
        .contains("Split");
  }
}
