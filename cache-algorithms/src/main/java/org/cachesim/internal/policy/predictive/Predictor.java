package org.cachesim.internal.policy.predictive;

import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;

/**
 * One source of expected requests.
 *
 * @param forecasts gives each live visit a row
 * @param pages for each row, the pages expected and their chances
 * @param heirs for each page, the objects that are expected with it
 */
record Predictor(Forecast.Source forecasts, Rankings pages, Rankings heirs) {}
