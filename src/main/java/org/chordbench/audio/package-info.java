/** Decoding, tags, resampling and down-mix. Everything that touches FFmpeg is here. */
package org.chordbench.audio;
