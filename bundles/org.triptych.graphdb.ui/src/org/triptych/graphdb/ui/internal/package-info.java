/** Graph databases in the Sources view, and graph files as sources. */
package org.triptych.graphdb.ui.internal;
