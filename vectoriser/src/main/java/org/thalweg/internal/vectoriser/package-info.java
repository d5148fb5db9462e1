/**
 * An annotation processor that rewrites each {@code @Kernel} method, which states equations for one
 * column in plain Java, as a Vector API loop with the same operations in the same order.
 */
package org.thalweg.internal.vectoriser;
