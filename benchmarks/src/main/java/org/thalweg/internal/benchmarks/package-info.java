/** Measures Thalweg against its targets, and against CWatM. */
package org.thalweg.internal.benchmarks;
