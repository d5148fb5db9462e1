/** The models that Thalweg has. */
package org.thalweg.internal.model.registry;
