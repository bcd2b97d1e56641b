/**
 * What you need to write a policy or a prefetcher of your own.
 *
 * <p>Implement {@link org.cachesim.spi.PolicyProvider} or {@link
 * org.cachesim.spi.PrefetcherProvider} and name the class in {@code META-INF/services}. The other
 * interfaces that you meet as arguments are implemented by cachesim alone, and may gain methods.
 */
@NullMarked
package org.cachesim.spi;

import org.jspecify.annotations.NullMarked;
