/** Scenes as pixels, on screen or in a picture. */
package org.triptych.graph.ui.internal.paint;
