package org.cachesim.internal.experiment.output;

/**
 * One part of the answer.
 *
 * @param topic a word or two to find it by
 * @param headline a sentence
 * @param detail further sentences, or none
 */
public record Statement(String topic, String headline, String detail) {}
