/**
 * Comparing classifiers on a trace with no cache, as in Ali, Shamsuddin and Ismail, "Web Proxy
 * Cache Content Classification based on Support Vector Machine".
 */
@NullMarked
package org.cachesim.internal.model.classifier.comparison;

import org.jspecify.annotations.NullMarked;
