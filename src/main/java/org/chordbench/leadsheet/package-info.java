/**
 * A transcription folded into parts, bars and repeats, from which it unfolds again without loss.
 * Knows no drawing and no file format.
 */
package org.chordbench.leadsheet;
