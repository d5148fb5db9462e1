package org.thalweg.internal.model.engine;

import java.util.List;
import org.thalweg.internal.model.basin.Basin;

/**
 * The river network with each water body drawn together into one node. A node bears the number of
 * its cell, or of the body's outlet.
 */
public final class Nodes {
  public static final int NONE = -1;

  private final Basin basin;

  public Nodes(Basin basin) {
    this.basin = basin;
  }

  public boolean isInBody(int cell) {
    return basin.waterBodies().bodyOf(cell) >= 0;
  }

  /** The number that the maps give the cell's water body, or 0. */
  public int bodyId(int cell) {
    int body = basin.waterBodies().bodyOf(cell);
    return body < 0 ? 0 : basin.waterBodies().list().get(body).id();
  }

  public int of(int cell) {
    int body = basin.waterBodies().bodyOf(cell);
    return body < 0 ? cell : basin.waterBodies().list().get(body).outlet();
  }

  /** The node that this one drains into, or {@link #NONE}. */
  public int down(int node) {
    int below = basin.network().down(node);
    return below < 0 ? NONE : of(below);
  }

  public List<Integer> cells(int node) {
    int body = basin.waterBodies().bodyOf(node);
    return body < 0 ? List.of(node) : basin.waterBodies().list().get(body).cells();
  }

  public int[] cells(Branch branch) {
    return branch.nodes().stream()
        .flatMap(node -> cells(node).stream())
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
