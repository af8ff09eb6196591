/** The command line. It gathers input, calls an engine and shows the result, and starts no OSGi framework itself. */
package org.triptych.cli.internal;
