/** Transforms, filters and decoders on plain arrays. Knows no music. */
package org.chordbench.dsp;
