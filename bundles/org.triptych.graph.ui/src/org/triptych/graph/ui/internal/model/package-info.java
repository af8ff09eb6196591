/** The state of one open diagram, and its undo history. */
package org.triptych.graph.ui.internal.model;
