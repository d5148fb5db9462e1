package org.thalweg.internal.calibration.chain;

import org.thalweg.internal.calibration.goal.Fit;
import org.thalweg.internal.calibration.stations.SubBasin;
import org.thalweg.internal.model.Discharge;

/** A calibrated sub-basin, and the run of its parameters at its station. */
public record Link(SubBasin subBasin, Finding finding, Discharge discharge, Fit fit) {}
