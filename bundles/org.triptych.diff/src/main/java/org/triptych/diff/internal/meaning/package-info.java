/** What OWL takes for the same axiom, however its statements are written. */
package org.triptych.diff.internal.meaning;
