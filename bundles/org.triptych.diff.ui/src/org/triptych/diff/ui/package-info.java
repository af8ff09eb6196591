/** Opens the compare editor. Not API: exported to friends alone. */
package org.triptych.diff.ui;
