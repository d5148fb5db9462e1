package org.thalweg.internal.vectoriser;

import com.sun.source.tree.MethodTree;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** A kernel or a formula, as the compiler has parsed it. */
record Source(ExecutableElement element, MethodTree tree) {
  String name() {
    return element.getSimpleName().toString();
  }

  TypeElement owner() {
    return (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
  }

  /** The field of this name in the method's class. */
  Optional<VariableElement> field(String name) {
    return ElementFilter.fieldsIn(owner().getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst();
  }
}
