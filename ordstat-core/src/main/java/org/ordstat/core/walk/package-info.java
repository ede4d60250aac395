/**
 * Noe's recursion as a boundary-crossing problem. Bounds on order statistics are bounds on the count N(t) of values up to t,
 * and the law of that count, Poissonised, is carried from left to right. {@link org.ordstat.core.walk.Noe} is the way in;
 * docs/accuracy.md proves the error bound in the same words.
 *
 * <pre>
 *  N(t)                        ceilings
 *   4 |                    ▼       ▼  ┌───●
 *   3 |            ▼          ┌───────┘   ▲
 *   2 |    ▼           ┌──────┘    ▲
 *   1 |        ┌───────┘   ▲
 *   0 ●────────┘   ▲           floors
 *     +----+-------+-------+-------+------+  t
 *     0    1       2       3       4      5  gate
 * </pre>
 *
 * <dl>
 *   <dt>gate
 *   <dd>A point t at which the count is bounded: from below by a <i>floor</i>, from above by a <i>ceiling</i>.
 *   <dt>corridor
 *   <dd>All the gates in order. A path <i>stays</i> in it, or <i>exits</i> at the first gate that it violates.
 *   <dt>mass
 *   <dd>The chance of each count among the paths that have stayed so far. A <i>walk</i> carries it through the corridor.
 *   <dt>segment
 *   <dd>A run of gates with one Poisson rate. A <i>tilt</i> chooses the rates, so that the paths that matter are typical.
 *   <dt>window
 *   <dd>The counts at a gate that are not negligible, given the total.
 *   <dt>renewal
 *   <dd>A short cut for floors alone: the first exits are all paths just below a floor, less those that have exited before.
 *   <dt>cut
 *   <dd>Any dropping of negligible mass. Each loses at most the <i>cutoff</i>, e to minus the <i>depth</i>.
 * </dl>
 */
package org.ordstat.core.walk;
