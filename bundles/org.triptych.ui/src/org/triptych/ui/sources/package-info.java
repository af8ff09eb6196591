/**
 * API: how a plug-in lists its sources in the workbench. It also gives a {@link org.triptych.query.SourceKind} that opens
 * them, and the Query Console and the diagram editor then work on them.
 */
package org.triptych.ui.sources;
