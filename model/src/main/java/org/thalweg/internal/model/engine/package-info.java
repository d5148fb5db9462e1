/**
 * What every model's evaluator needs: it cuts a basin into tiles, lays cells and members out as
 * columns, and takes the tiles through the run on all threads. No hydrology.
 */
package org.thalweg.internal.model.engine;
