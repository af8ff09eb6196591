/** A diagram's geometry, and the one painter behind the screen, SVG and PNG. */
package org.triptych.diagram.scene;
