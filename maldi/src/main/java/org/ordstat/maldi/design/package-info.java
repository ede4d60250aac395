/** What is compared with what: the units and their linear model, the places of pixels, and folds. */
package org.ordstat.maldi.design;
