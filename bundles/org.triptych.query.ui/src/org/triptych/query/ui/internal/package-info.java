/** The Query Console, and the editor for query files. */
package org.triptych.query.ui.internal;
