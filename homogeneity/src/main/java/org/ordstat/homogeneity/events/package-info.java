/** Samples whose events have weights or counts, and sets of many variables. Demixing, divergences and tests take them. */
package org.ordstat.homogeneity.events;
