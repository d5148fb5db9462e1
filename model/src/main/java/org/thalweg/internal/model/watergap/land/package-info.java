/** WaterGAP's land column: leaves, canopy, snow and soil, in mm. */
package org.thalweg.internal.model.watergap.land;
