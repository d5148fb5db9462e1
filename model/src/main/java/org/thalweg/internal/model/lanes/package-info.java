/** Columns of numbers, and the arithmetic that kernels do on them. No hydrology. */
package org.thalweg.internal.model.lanes;
