/** The commands, which parse and delegate. */
package org.thalweg.internal.cli;
