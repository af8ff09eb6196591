/** Graph databases in the Sources view. */
package org.triptych.graph.ui.internal.sources;
