/** Runs the passes over a cohort's files on Apache Spark. Spark's jars split packages, so this is no named module. */
@NullMarked
package org.ordstat.spark;

import org.jspecify.annotations.NullMarked;
