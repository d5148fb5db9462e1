/** The basin, the evaluator and the models. */
package org.thalweg.internal.model;
