package org.thalweg.internal.model.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The classes of this processor's widest vectors, to which generated loops cast every value. */
public final class Shapes {
  /** As many floats as a vector has doubles. */
  public static final VectorSpecies<Float> NARROW_SPECIES =
      VectorSpecies.of(
          float.class, VectorShape.forBitSize(DoubleVector.SPECIES_PREFERRED.vectorBitSize() / 2));

  public static final Class<? extends FloatVector> NARROW =
      NARROW_SPECIES.vectorType().asSubclass(FloatVector.class);
  public static final Class<? extends DoubleVector> DOUBLE =
      DoubleVector.SPECIES_PREFERRED.vectorType().asSubclass(DoubleVector.class);
  public static final Class<? extends FloatVector> FLOAT =
      FloatVector.SPECIES_PREFERRED.vectorType().asSubclass(FloatVector.class);
  public static final Class<? extends LongVector> LONG =
      LongVector.SPECIES_PREFERRED.vectorType().asSubclass(LongVector.class);
  public static final Class<? extends IntVector> INT =
      IntVector.SPECIES_PREFERRED.vectorType().asSubclass(IntVector.class);
  public static final Class<? extends VectorMask<Double>> DOUBLE_MASK =
      DoubleVector.SPECIES_PREFERRED.maskType();
  public static final Class<? extends VectorMask<Float>> FLOAT_MASK =
      FloatVector.SPECIES_PREFERRED.maskType();

  private Shapes() {}
}
