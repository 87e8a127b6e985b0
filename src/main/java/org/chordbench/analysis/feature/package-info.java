/**
 * Features that several engines and trackers share: NNLS chroma, and what the harmony network hears
 * in it. Decides nothing.
 */
package org.chordbench.analysis.feature;
