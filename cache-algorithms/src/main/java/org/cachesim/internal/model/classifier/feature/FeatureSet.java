package org.cachesim.internal.model.classifier.feature;

import static org.cachesim.internal.model.classifier.feature.Feature.FREQUENCY;
import static org.cachesim.internal.model.classifier.feature.Feature.GAP;
import static org.cachesim.internal.model.classifier.feature.Feature.QUICK_RETURNS;
import static org.cachesim.internal.model.classifier.feature.Feature.RECENCY;
import static org.cachesim.internal.model.classifier.feature.Feature.RETRIEVAL_TIME;
import static org.cachesim.internal.model.classifier.feature.Feature.SIZE;
import static org.cachesim.internal.model.classifier.feature.Feature.TYPE;
import static org.cachesim.internal.model.classifier.feature.Feature.WINDOW_FREQUENCY;

import java.util.List;

/** The features that each paper gives its classifier. */
public enum FeatureSet {
  ALL,
  ALI2011,
  BASKARAN,
  NNPCR2,
  GREEDY_DUAL;

  /** The features, in the order of a row. */
  public List<Feature> features() {
    return switch (this) {
      case ALL -> List.of(RECENCY, FREQUENCY, WINDOW_FREQUENCY, RETRIEVAL_TIME, SIZE, TYPE);
      case GREEDY_DUAL -> List.of(RECENCY, FREQUENCY, QUICK_RETURNS, RETRIEVAL_TIME, SIZE, TYPE);
      case ALI2011 -> List.of(RECENCY, WINDOW_FREQUENCY, SIZE, TYPE);
      case BASKARAN -> List.of(GAP, FREQUENCY, SIZE, RETRIEVAL_TIME);
      case NNPCR2 -> List.of(RECENCY, WINDOW_FREQUENCY, SIZE);
    };
  }
}
