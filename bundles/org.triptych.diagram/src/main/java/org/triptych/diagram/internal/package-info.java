/** The layout algorithms, and the geometry that they share. */
package org.triptych.diagram.internal;
