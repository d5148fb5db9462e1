package org.thalweg.internal.model.engine;

import java.util.List;

/**
 * A part of a river network that needs nothing from the rest but the flow from upstream.
 *
 * @param nodes its nodes, each after all those upstream of it
 * @param inlets the nodes outside that drain into it
 * @param outlets its nodes whose outflow is needed outside
 * @see Nodes
 */
public record Branch(List<Integer> nodes, List<Integer> inlets, List<Integer> outlets) {}
