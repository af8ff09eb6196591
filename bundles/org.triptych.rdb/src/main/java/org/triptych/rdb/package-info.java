/** Relational databases as sources. */
package org.triptych.rdb;
