/** What the sensitivity and uncertainty analyses share. */
package org.thalweg.internal.calibration.analysis;
