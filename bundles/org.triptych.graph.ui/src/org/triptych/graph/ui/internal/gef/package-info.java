/** GEF's viewer, edit parts, policies and tools. Figures only take clicks: one painter draws screen and exports alike. */
package org.triptych.graph.ui.internal.gef;
