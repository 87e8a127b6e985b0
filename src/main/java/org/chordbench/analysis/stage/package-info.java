/**
 * The machinery that engines are made of: named stages with typed parameters, their cache, and
 * plots of their values. Holds no algorithm.
 */
package org.chordbench.analysis.stage;
