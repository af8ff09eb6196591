/** What programs written for earlier releases use to open a diagram. */
package org.triptych.diagram.sources;
