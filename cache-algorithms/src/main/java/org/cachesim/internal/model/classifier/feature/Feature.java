package org.cachesim.internal.model.classifier.feature;

/** One number about a request. */
public enum Feature {
  /** The seconds since the object's last request, but at least the window. */
  RECENCY,
  /** The seconds since the object's last request; the training part's duration for a first one. */
  GAP,
  /** The object's requests so far, this one included. */
  FREQUENCY,
  /** The same, since the last gap that was longer than the window. */
  WINDOW_FREQUENCY,
  /** The first request, and those that came within the window of the one before. */
  QUICK_RETURNS,
  /** The logged duration in milliseconds, or 0. */
  RETRIEVAL_TIME,
  /** The logged bytes. */
  SIZE,
  /** 1 HTML, 2 image, 3 audio, 4 video, 5 application, 0 other. */
  TYPE
}
