/** The diagram editor, and what it reads and saves. */
package org.triptych.graph.ui.internal.editor;
