package org.thalweg.internal.model.engine;

import java.util.List;

/**
 * The tasks of a batch: one for each group of members, branch and block of days. A task waits for
 * its branch's task of the block before, and for the branches directly upstream.
 *
 * @param groupsAtOnce how many groups run side by side; the next start when these have ended
 * @param window how many blocks may be under way
 */
public record TaskGraph(Tiling tiling, List<Branch> branches, long groupsAtOnce, int window) {}
