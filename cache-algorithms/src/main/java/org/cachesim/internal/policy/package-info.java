/**
 * What decides for a cache. This package has the frames that the families share, and the types
 * under which the catalog knows them.
 */
@NullMarked
package org.cachesim.internal.policy;

import org.jspecify.annotations.NullMarked;
