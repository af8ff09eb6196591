/** What the editors and views of the workbench share. Not API: exported to friends alone. */
package org.triptych.ui;
