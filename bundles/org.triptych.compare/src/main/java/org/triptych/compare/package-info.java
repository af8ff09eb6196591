/** Compares any two sources, and draws the changes. */
package org.triptych.compare;
