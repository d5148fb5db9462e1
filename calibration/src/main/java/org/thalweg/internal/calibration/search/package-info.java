/** Searches of the unit cube, which know neither model nor file. */
package org.thalweg.internal.calibration.search;
