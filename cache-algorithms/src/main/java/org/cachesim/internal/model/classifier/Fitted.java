package org.cachesim.internal.model.classifier;

import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.model.classifier.store.SavedModel;

/** A model, with the scaling that its rows must go through. */
public record Fitted(Scaling scaling, Model model) {
  static Fitted of(SavedModel saved) {
    return new Fitted(
        saved.scaling(), ClassifierKind.parse(saved.classifier()).restore(saved.parameters()));
  }
}
