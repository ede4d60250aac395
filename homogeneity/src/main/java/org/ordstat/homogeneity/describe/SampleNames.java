package org.ordstat.homogeneity.describe;

/** What a reader calls two samples and their variable. */
public record SampleNames(String xName, String yName, String variable) {
    static final SampleNames PLAIN = new SampleNames("x", "y", "value");
}
