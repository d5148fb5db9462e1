package org.thalweg.internal.calibration;

import org.thalweg.internal.model.Evaluator;
import org.thalweg.internal.model.Model;
import org.thalweg.internal.model.Scope;
import org.thalweg.internal.model.Workers;

/** A model on a part of its basin, with the threads to run it on. */
public record Simulation(Model model, Scope scope, Workers workers) {
  /** Runs the scope to its end. */
  public Evaluator whole() {
    return model.evaluator(scope, workers);
  }

  /** Runs only the first days of the scope. */
  public Evaluator firstDays(int days) {
    return model.evaluator(scope.withDays(days), workers);
  }
}
