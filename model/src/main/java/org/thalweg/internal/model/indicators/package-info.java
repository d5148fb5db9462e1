/** Indicators of water resources, from a natural and a human-influenced run of either model. */
package org.thalweg.internal.model.indicators;
