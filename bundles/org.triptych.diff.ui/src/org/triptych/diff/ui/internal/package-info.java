/** The RDF viewer for Eclipse's compare framework, and the ways to open it. */
package org.triptych.diff.ui.internal;
