/** The text editor for RDF and OWL files, with its outline and problem markers. */
package org.triptych.ui.internal.editor;
