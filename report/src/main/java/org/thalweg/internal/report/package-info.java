/** Turns a folder of results into one page, whose scripts draw the figures in the browser. */
package org.thalweg.internal.report;
