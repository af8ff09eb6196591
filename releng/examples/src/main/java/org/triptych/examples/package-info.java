/** The examples of docs/libraries.md, which a test keeps equal to these classes. */
package org.triptych.examples;
