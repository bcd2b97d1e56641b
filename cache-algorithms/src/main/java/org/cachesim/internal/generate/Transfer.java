package org.cachesim.internal.generate;

/** A generated request, which is logged when it ends. */
record Transfer(Visit visit, Resource resource, long endMillis, int elapsedMillis) {}
