/** Indexes of linked data in the Sources view. */
package org.triptych.linked.ui.internal;
