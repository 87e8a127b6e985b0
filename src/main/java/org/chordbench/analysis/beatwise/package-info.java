/**
 * What the engines that name one chord for each beat have in common: a tuning histogram, the beat
 * frames, and the step from a chord for each frame to marks with alternatives.
 */
package org.chordbench.analysis.beatwise;
