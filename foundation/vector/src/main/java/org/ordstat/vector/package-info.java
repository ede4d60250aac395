/** The engine's convolution on the Vector API. */
package org.ordstat.vector;
