/** WaterGAP's water use: the five sectors, and the net abstractions that follow from them. */
package org.thalweg.internal.model.watergap.use;
