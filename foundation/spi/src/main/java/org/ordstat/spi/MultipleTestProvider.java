package org.ordstat.spi;

/** The extension point for multiple-test procedures. */
public interface MultipleTestProvider extends Provider<MultipleTest> {}
