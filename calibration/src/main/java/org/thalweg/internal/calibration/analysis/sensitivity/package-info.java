/** Which parameters matter: the screening of Morris and the indices of Sobol. */
package org.thalweg.internal.calibration.analysis.sensitivity;
