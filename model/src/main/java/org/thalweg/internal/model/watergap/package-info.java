/** WaterGAP 2.2d (Müller Schmied et al. 2021) on the input folder of CWatM. */
package org.thalweg.internal.model.watergap;
