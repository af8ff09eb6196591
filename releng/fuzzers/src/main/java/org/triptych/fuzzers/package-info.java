/** Entry points for Jazzer into the scanners and parsers that are the project's own. */
package org.triptych.fuzzers;
