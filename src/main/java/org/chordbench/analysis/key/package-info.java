/** Keys and modulations: from the harmony network for a recording, and from chords for labels. */
package org.chordbench.analysis.key;
