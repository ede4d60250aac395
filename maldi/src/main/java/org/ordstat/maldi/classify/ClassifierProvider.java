package org.ordstat.maldi.classify;

import org.ordstat.spi.Provider;

/** The extension point for classifiers. */
public interface ClassifierProvider extends Provider<Classifier> {}
