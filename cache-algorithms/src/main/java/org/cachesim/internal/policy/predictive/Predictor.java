package org.cachesim.internal.policy.predictive;

import org.cachesim.internal.model.usage.visit.Outlook;

/**
 * One source of expected requests.
 *
 * @param pages gives each live visit a row, of the pages expected and their chances
 * @param heirs has a row for each page, of the objects that are expected with it
 * @param refreshed whether their rows ever change
 */
record Predictor(Outlook.Source pages, Outlook.Source heirs, boolean refreshed) {}
