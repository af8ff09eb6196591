/** Real servers for tests and benchmarks. */
package org.triptych.servers;
