package org.cachesim.internal.learn;

import org.cachesim.internal.learn.classifier.Model;
import org.cachesim.internal.learn.feature.Scaling;
import org.cachesim.internal.learn.store.SavedModel;

/** A model, with the scaling that its rows must go through. */
public record Fitted(Scaling scaling, Model model) {
  static Fitted of(SavedModel saved) {
    return new Fitted(
        saved.scaling(), ClassifierKind.parse(saved.classifier()).restore(saved.parameters()));
  }
}
