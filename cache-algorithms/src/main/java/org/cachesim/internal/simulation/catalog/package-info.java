/** All the policies and add-ons by name, and the grammar in which users combine them. */
@NullMarked
package org.cachesim.internal.simulation.catalog;

import org.jspecify.annotations.NullMarked;
