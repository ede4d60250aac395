/**
 * Noe's recursion, tuned: the law of Poissonised counts is carried from gate to gate through a {@link
 * org.ordstat.core.walk.Corridor}. {@link org.ordstat.core.walk.Noe} is the way in; docs/accuracy.md proves the error bound.
 */
package org.ordstat.core.walk;
