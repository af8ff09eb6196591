/** The narrow interface to a back end, and the back ends in memory and in a folder. */
package org.triptych.topics.store.internal.rows;
