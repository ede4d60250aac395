/** The workloads of docs/performance.md, and the programs that time them beside their peers. */
package org.ordstat.benchmarks;
