/** WaterGAP's groundwater, lakes, wetlands, reservoirs and rivers, in m³. */
package org.thalweg.internal.model.watergap.water;
