/** The perspective. */
package org.triptych.ui.internal;
