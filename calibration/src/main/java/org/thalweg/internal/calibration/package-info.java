/** Campaigns, searches and their results. */
package org.thalweg.internal.calibration;
