package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import org.cachesim.spi.ContentType;

/** The requests for one kind of content, and their logged bytes. */
public record TypeShare(ContentType type, long requests, long bytes) implements Serializable {}
