/** What surrounds the canvas: actions, search, overview, legend and properties. */
package org.triptych.graph.ui.internal;
