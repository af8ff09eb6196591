/** The perspective and the Sources view. */
package org.triptych.ui.internal;
