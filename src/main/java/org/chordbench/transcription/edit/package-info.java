/**
 * Corrections as pure functions from one transcription to the next, and their undo history. Places
 * are given in seconds and clamped to the song; an edit with nothing to do returns an equal song.
 */
package org.chordbench.transcription.edit;
