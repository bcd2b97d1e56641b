package org.cachesim.internal.trace.generate;

/** A generated request, which is logged when it ends. */
record Transfer(Visit visit, Resource resource, long endMillis, int elapsedMillis) {}
