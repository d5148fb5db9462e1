/** Potential evaporation from the daily weather. No files, and no state from day to day. */
package org.thalweg.internal.model.evaporation;
