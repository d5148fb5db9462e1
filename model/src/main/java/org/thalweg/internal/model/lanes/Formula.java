package org.thalweg.internal.model.lanes;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that kernels may call. It follows the rules of a {@link Kernel}, and is found by
 * its name, number of parameters and precision, which must be unique in the module.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.SOURCE)
public @interface Formula {}
