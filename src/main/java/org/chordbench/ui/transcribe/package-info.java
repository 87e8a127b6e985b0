/**
 * The Transcribe view: lanes on one time axis, the side panel, and the commands that correct the
 * song. Every edit itself is a pure function of {@code transcription.edit}.
 */
package org.chordbench.ui.transcribe;
