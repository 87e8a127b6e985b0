/**
 * What every layer needs: progress with cancellation, the error for a bad file, and parallel loops.
 * Knows neither music nor signals.
 */
package org.chordbench.core;
