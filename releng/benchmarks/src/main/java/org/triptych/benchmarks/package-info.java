/** Benchmarks of Triptych beside its peers. */
package org.triptych.benchmarks;
