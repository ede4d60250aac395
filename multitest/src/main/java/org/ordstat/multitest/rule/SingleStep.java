package org.ordstat.multitest.rule;

/** A test that holds every p-value against one critical value. */
public interface SingleStep {
    double criticalValue(int m, double alpha);
}
