/** The convolution of the order-statistics engine, behind an interface that the Vector API can fill too. */
package org.ordstat.numerics.kernel;
