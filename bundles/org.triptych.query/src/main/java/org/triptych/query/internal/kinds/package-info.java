/** The kinds of source that every registry has. */
package org.triptych.query.internal.kinds;
