/** Sorted samples with their weights, alone and pooled. */
package org.ordstat.homogeneity.sample;
