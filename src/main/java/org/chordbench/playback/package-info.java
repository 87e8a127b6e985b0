/**
 * Listening: transport, loops, time stretch, click and chords, behind {@link
 * org.chordbench.playback.Player}. All sound is interleaved stereo floats at 44.1 kHz, and only
 * {@code JavaSoundOutput} knows Java Sound.
 */
package org.chordbench.playback;
