/** The parameters that are searched, and their ranges. */
package org.thalweg.internal.calibration.parameters;
