/** The two kinds of store, what they remember of each document, and the readers of patches. */
package org.triptych.store.internal;
