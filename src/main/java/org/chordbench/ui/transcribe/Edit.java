package org.chordbench.ui.transcribe;

import java.util.function.UnaryOperator;
import org.chordbench.transcription.Transcription;

/** A change that is not made yet, with the name that its undo step will have. */
record Edit(String name, UnaryOperator<Transcription> change) {}
