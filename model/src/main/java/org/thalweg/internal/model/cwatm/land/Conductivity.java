package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.lanes.FloatPowers.log2;
import static org.thalweg.internal.model.lanes.FloatPowers.log2OfRest;
import static org.thalweg.internal.model.lanes.FloatPowers.restOfExp2;
import static org.thalweg.internal.model.lanes.Lanes.share;
import static org.thalweg.internal.model.lanes.Lanes.sqrt;

import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.lanes.Floats;
import org.thalweg.internal.model.lanes.Formula;
import org.thalweg.internal.model.lanes.Kernel;
import org.thalweg.internal.model.lanes.Span;

/**
 * The unsaturated conductivity of a soil layer in m/d (Mualem 1976, van Genuchten 1980):
 *
 * <pre>K = Ks·√x·(1 - (1 - x^(1/m))^m)²</pre>
 *
 * <p>The curve is steepest at saturation, x = 1, so it is computed from the deficit 1 - x, which a
 * float holds to full precision there. Two short passes overlap better than one long one.
 */
final class Conductivity {
  final Floats saturated;
  final Floats shape;
  final Floats inverseShape;
  final Floats perPoreSpace;

  Conductivity(Hydraulics material, Quantity poreSpace, Columns columns) {
    saturated = columns.rounded(material.saturatedConductivity());
    shape = columns.rounded(material.shape());
    inverseShape = columns.rounded(material.inverseShape());
    perPoreSpace = columns.rounded(poreSpace.inverse());
  }

  /** K/Ks at a deficit. */
  static float relative(float deficit, float m) {
    return outerTerm(deficit, innerTerm(deficit, 1 / Math.max(m, 1e-6f)), m);
  }

  /** 1 - x^(1/m). */
  @Formula
  static float innerTerm(float deficit, float inverseM) {
    return restOfExp2(inverseM * log2OfRest(deficit));
  }

  @Formula
  static float outerTerm(float deficit, float inner, float m) {
    float bracket = deficit > 0 ? restOfExp2(m * log2(inner)) : 1;
    return sqrt(1 - deficit) * (bracket * bracket);
  }

  /** Computes the conductivity of a layer that has room for so many metres of water more. */
  void at(Floats room, Floats result, Span span) {
    ConductivityKernels.inner(this, span, room, result);
    ConductivityKernels.outer(this, span, room, result);
  }

  @Kernel
  void inner(int i, Floats room, Floats result) {
    float deficit = share(room.get(i) * perPoreSpace.get(i));
    result.set(i, innerTerm(deficit, inverseShape.get(i)));
  }

  @Kernel
  void outer(int i, Floats room, Floats result) {
    float deficit = share(room.get(i) * perPoreSpace.get(i));
    result.set(i, saturated.get(i) * outerTerm(deficit, result.get(i), shape.get(i)));
  }
}
