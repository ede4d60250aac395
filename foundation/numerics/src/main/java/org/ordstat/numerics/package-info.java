/** Small numerical tools that several domains share: threads, random streams, sums, searches and checks. */
package org.ordstat.numerics;
