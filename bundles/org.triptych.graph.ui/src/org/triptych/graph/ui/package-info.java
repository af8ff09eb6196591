/** The diagram as other plug-ins use it: embedded in a page of their own, or as an editor. */
package org.triptych.graph.ui;
