/** Relational databases in the Sources view, and the editor of their models. */
package org.triptych.rdb.ui.internal;
