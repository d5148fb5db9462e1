/** WaterGAP's keys, and where an input comes from if its key is not set. */
package org.thalweg.internal.model.watergap.input;
