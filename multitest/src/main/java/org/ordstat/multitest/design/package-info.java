/** What is known of the samples of a screen, as a linear model, and what that model leaves out. */
package org.ordstat.multitest.design;
