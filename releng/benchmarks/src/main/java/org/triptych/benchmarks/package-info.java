/** Benchmarks of whole processes. They use Triptych only through its launcher, as they use its peers. */
package org.triptych.benchmarks;
