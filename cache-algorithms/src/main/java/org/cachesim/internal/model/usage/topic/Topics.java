package org.cachesim.internal.model.usage.topic;

import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;

/** A fit of PLSA, as far as a forecast needs it. */
interface Topics {
  int count();

  /** A user's likeliest topic, or {@link Forecast#NOTHING} for one who is not part of the fit. */
  int likeliest(int user);

  /** The number of the fitted page that an object is, or {@link Pages#NONE}. */
  int page(int object);

  /** Adds P(page | topic) to a row of a table. */
  void addPage(int page, TopicTable table, int row);

  /** A table of one row: the topics' shares, which a new user starts from. */
  TopicTable shares();
}
