/** How sure a result is: GLUE, and Markov chains with a model of the errors. */
package org.thalweg.internal.calibration.analysis.uncertainty;
