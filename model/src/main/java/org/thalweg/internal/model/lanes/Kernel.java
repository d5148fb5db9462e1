package org.thalweg.internal.model.lanes;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an instance method {@code void m(int i, …)} of a class {@code X} that states equations for
 * column {@code i}. The build generates {@code XKernels.m(x, span, …)}, which applies them to a
 * span of columns with the Vector API and gives the same bits as the method itself.
 *
 * <p>A kernel is straight-line code in doubles or in floats. It may use local variables, {@code + -
 * * /}, comparisons, {@code && || ?:}, loops with constant bounds, the fields of its class and of
 * its parameters, column {@code i} of {@link Doubles}, {@link Floats} and {@link Probe}, and,
 * imported statically, the functions of {@link Lanes} and any {@link Formula}.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.SOURCE)
public @interface Kernel {}
